import { ArmoryError } from '../issue/armory-error.js';
import { type Fault, fault } from '../issue/fault.js';
import { quote } from '../issue/printable.js';
import { isName } from '../xml/name.js';
import { XSI_NAMESPACE } from '../xml/namespace.js';
import type { Attribute } from '../xml/tree.js';
import { type Writeable, whyUnwritable, writeElement } from '../xml/write.js';
import { errorsOf, type Field, type TextType, type TypedObject, typeOfValue } from './binding.js';
import { explainInTree } from './explain-in-tree.js';
import { type KeptElement, toWriteable } from './kept.js';
import { forEachInOrder } from './order.js';
import { plainCopy } from './plain-copy.js';
import { faultsOfReadingBack } from './read-back.js';
import type { Schema } from './schema.js';
import { spellingOf } from './spelling.js';
import { unmetRule } from './value.js';

const xsi = (name: string, text: string): Attribute[] => [
  ['xmlns:xsi', XSI_NAMESPACE],
  [`xsi:${name}`, text],
];

/** Writes a typed tree as a document. Throws an `ArmoryError` for one that the schema does not allow. */
export function encodeTree(tree: unknown, root: Field, schema: Schema): string {
  const value = plainCopy(tree, root);
  const errors = errorsOf(value, typeOfValue(value, root)).filter(({ keyword }) => keyword !== 'if');
  if (errors.length > 0) throw new ArmoryError(errors.map((error) => explainInTree(error, value, root)));
  const faults: Fault[] = [];
  const element = unbind(value, root, `/${root.name}`, faults);
  if (faults.length > 0) throw new ArmoryError(faults);
  const text = [...writeElement(element, '  ')].join('');
  const surprises = faultsOfReadingBack(text, value, root, schema);
  if (surprises.length > 0) throw new ArmoryError(surprises);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
}

function unbind(value: unknown, field: Field, path: string, faults: Fault[]): Writeable {
  const { name } = field;
  const type = typeOfValue(value, field);
  if (!type) return { name, attributes: xsi('nil', 'true'), nodes: [] };
  if (type.text?.kind === 'any' && typeof value !== 'string') {
    const kept = toWriteable(field.wildcard ? (value as KeptElement) : { ...(value as KeptElement), name });
    reportUnwritable(kept, path, faults);
    return kept;
  }
  const values = (type.complex ? value : { value }) as TypedObject;
  const isGiven = ({ key }: Field): boolean => values[key] !== undefined;
  const attributes = type.attributes.all.filter(isGiven).flatMap(({ name, key, type, wildcard }): Attribute[] => {
    if (name.startsWith('$')) return xsi(name.slice(1), String(values[key]));
    if (!wildcard) return [[name, spell(values[key], type.text, `${path}/@${name}`, faults)]];
    const kept = Object.entries(values[key] as Record<string, string>);
    reportUnwritable({ name: field.name, attributes: kept, nodes: [] }, path, faults);
    return kept;
  });
  const names = new Set<string>();
  for (const [attribute] of attributes) {
    if (names.has(attribute)) faults.push(fault('repeated', `${path} has the attribute ${attribute} twice`, { path }));
    names.add(attribute);
  }
  if (type.text) {
    // An empty element would be read as its default.
    const text =
      spell(values.value, type.text, path, faults, field.fixed) ||
      (field.default && type.text.whiteSpace === 'collapse' ? ' ' : '');
    return { name, attributes, nodes: text ? [text] : [] };
  }

  const { children } = type;
  const entries: { rank: number; node: Writeable | string }[] = [];
  forEachInOrder(
    values,
    (key) => children.withKey(key)?.list,
    (key, entry, at) => {
      const child = children.withKey(key);
      if (!child) return;
      const place = `${path}/${child.name}${child.list ? `[${at + 1}]` : ''}`;
      // Text stays with the element before it.
      if (child === children.runs)
        entries.push({ rank: entries.at(-1)?.rank ?? 0, node: spell(entry, undefined, place, faults) });
      else entries.push({ rank: child.rank, node: unbind(entry, child, place, faults) });
    },
  );
  // Where the schema leaves the order open, the tree's own is kept.
  const nodes = entries.sort((a, b) => a.rank - b.rank).map(({ node }) => node);
  return { name, attributes, nodes, isVerbatim: children.runs !== undefined };
}

function spell(value: unknown, type: TextType | undefined, path: string, faults: Fault[], preferred?: string): string {
  const text = spellingOf(value, type, preferred);
  const isParted = Array.isArray(value) && value.some((item) => !/^[^ \t\r\n]+$/.test(String(item ?? '')));
  const expected = isParted ? 'items that are one word each' : type && !type.isPlain && unmetRule(text, type);
  const sought = isParted || typeof value === 'string' ? '' : ', and no such spelling was found';
  const reason = whyUnwritable(text) ?? (expected && `is ${quote(text)}; expected ${expected}${sought}`);
  if (reason) faults.push(fault('invalid-value', `${path} ${reason}`, { path }));
  return text;
}

/** The names and texts of kept content are checked here, since no type does that. */
function reportUnwritable({ name, attributes, nodes }: Writeable, path: string, faults: Fault[]): void {
  for (const [key, text] of [[name, ''], ...attributes]) {
    if (!isName(key))
      faults.push(fault('invalid-value', `${path} has the name ${quote(key)}; expected an XML name`, { path }));
    spell(text, undefined, path, faults);
  }
  for (const node of nodes) {
    if (typeof node === 'string') spell(node, undefined, path, faults);
    else reportUnwritable(node, path, faults);
  }
}
