import type { Writeable } from '../xml/write.js';
import type { ElementShape, KnownTypes, TextShape } from './shape.js';

/** Something that the schema's language, as far as the generator reads it, cannot declare. */
export class Undeclarable extends Error {}

export function xs(kind: string, attributes: Record<string, string | undefined>, ...nodes: Writeable[]): Writeable {
  const given = Object.entries(attributes).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return { name: `xs:${kind}`, attributes: given, nodes };
}

function declarable(name: string): string {
  if (/:|^xmlns$/.test(name))
    throw new Undeclarable(`${name} belongs to XML namespaces, which the schema does not use`);
  return name;
}

/** Everything is declared optional: a dump shows what can occur, never what must. */
function occurrence(repeats: boolean): Record<string, string | undefined> {
  return { minOccurs: '0', maxOccurs: repeats ? 'unbounded' : undefined };
}

export function declareAttribute(name: string, shape: TextShape, known: KnownTypes): Writeable {
  return xs('attribute', { name: declarable(name), type: shape.typeIn(known) });
}

export function declareTextWithAttributes(
  name: string,
  repeats: boolean,
  base: string,
  attributes: Writeable[],
): Writeable {
  const content = xs('simpleContent', {}, { ...xs('extension', { base }), nodes: attributes });
  return xs('element', { name, ...occurrence(repeats) }, xs('complexType', {}, content));
}

export function declareElement(
  name: string,
  { text, attributes, children, repeats }: ElementShape,
  known: KnownTypes,
): Writeable {
  const head = { name: declarable(name), ...occurrence(repeats) };
  const declared = [...attributes]
    .filter(([key]) => !key.startsWith('xmlns:'))
    .map(([key, shape]) => declareAttribute(key, shape, known));
  if (children.size === 0 && declared.length === 0)
    return xs('element', { name, type: text.typeIn(known), ...occurrence(repeats) });
  if (children.size === 0 && (text.hasText || text.hasSpace))
    return declareTextWithAttributes(name, repeats, text.typeIn(known), declared);
  if (text.hasText) throw new Undeclarable(`<${name}> holds both text and elements, which the typed tree cannot`);

  const nodes = [...children].map(([key, shape]) => declareElement(key, shape, known));
  // xs:all allows any order but no repeats; a repeated choice allows both, but makes every child a list.
  const anyRepeats = [...children.values()].some((shape) => shape.repeats);
  const group = !anyRepeats ? xs('all', {}) : nodes.length === 1 ? xs('sequence', {}) : xs('choice', occurrence(true));
  const content = nodes.length > 0 ? [{ ...group, nodes }] : [];
  return xs('element', head, { ...xs('complexType', {}), nodes: [...content, ...declared] });
}
