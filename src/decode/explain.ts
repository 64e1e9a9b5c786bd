import { entryOf } from '../entry-of.js';
import type { Fault } from '../issue/fault.js';
import { quote } from '../issue/printable.js';
import { type Attribute, elementsOf, textOf, type XmlNode } from '../xml/tree.js';
import { type Binding, type Field, typeOfValue } from './binding.js';
import type { ValidationError } from './binding-table.js';
import type { Context } from './context.js';
import { BESIDE_ALTERNATIVE, expectation, keysOf } from './expectation.js';
import { placeOf, type Spot } from './spot.js';

/** A value of the typed tree, and the element or attribute from which it was bound. */
export interface Origin {
  value: unknown;
  node: XmlNode;
  type: Binding;
  attribute?: Attribute;
  /** Where the value is a whole list, its field and its elements. */
  list?: { field: Field; nodes: XmlNode[] };
}

/** Reports ajv's errors in the XML's own terms, one for each place. A value that is among `reported` gets no second. */
export function explain(errors: ValidationError[], root: Origin, reported: Fault<Spot>[], context: Context): void {
  const groups = new Map<XmlNode, Map<Field | undefined, XmlNode[]>>();

  function elementsFor(field: Field, { node, type: { children } }: Origin): XmlNode[] {
    const group = entryOf(groups, node, () => {
      const byField = new Map<Field | undefined, XmlNode[]>();
      for (const child of elementsOf(node))
        entryOf(byField, children.find(child.name) ?? children.wildcard, () => []).push(child);
      return byField;
    });
    return group.get(field) ?? [];
  }

  function step(from: Origin, key: string): Origin {
    const { node, type, list } = from;
    const value = (from.value as Record<string, unknown>)[key];
    if (list) return { value, node: list.nodes[Number(key)] ?? node, type: typeOfValue(value, list.field) ?? type };
    const attribute = type.attributes.withKey(key);
    if (attribute) {
      const given = node.attributes.find(([name]) => type.attributes.find(name) === attribute);
      return { value, node, type: attribute.type, attribute: given };
    }
    const field = type.children.withKey(key);
    // What is left is an element's own text, or one word of a list.
    if (!field) return { ...from, value, type: (key !== 'value' && type.text?.members[0]) || type };
    const nodes = elementsFor(field, from);
    return {
      value,
      node: nodes[0] ?? node,
      type: typeOfValue(value, field) ?? type,
      list: field.list ? { field, nodes } : undefined,
    };
  }

  const places = new Set(
    reported.flatMap(({ code, subject }) => (code === 'invalid-value' && subject ? placeOf(subject) : [])),
  );
  let alternatives: string[] = [];
  for (const error of errors) {
    const { keyword, instancePath, schemaPath, params } = error;
    if (keyword === 'if') continue;
    const origin = keysOf(error).reduce(step, root);
    // Each failed alternative of an anyOf comes as an error of its own, ahead of the anyOf's.
    if (params.missingProperty) alternatives.push(nameOf(params.missingProperty, origin.type));
    if (keyword === 'required' && schemaPath.includes('/anyOf/')) continue;
    const found = describe(error, origin, alternatives);
    const place = found[1] === 'invalid-value' ? placeOf(found[0]) : `${instancePath} ${alternatives}`;
    if (!places.has(place)) context.report(...found);
    places.add(place);
    alternatives = [];
  }
}

function nameOf(key: string, type: Binding): string {
  const child = type.children.withKey(key);
  if (child) return child.wildcard ? 'a further element' : `<${child.name}>`;
  return `the attribute ${type.attributes.withKey(key)?.name}`;
}

function describe(error: ValidationError, origin: Origin, missing: string[]): Parameters<Context['report']> {
  const { node, type, attribute, list, value } = origin;
  const { limit = 0 } = error.params;
  if (missing.length > 0) return [{ node }, 'missing', `lacks ${missing.join(' or ')}`];
  if (list && error.keyword === 'minItems')
    return [{ node }, 'missing', `occurs too seldom (${list.nodes.length}); expected at least ${limit}`];
  if (list && error.keyword === 'maxItems')
    return [
      { node: list.nodes[limit] ?? node },
      'repeated',
      `occurs too often (${list.nodes.length}); expected at most ${limit}`,
    ];
  if (error.keyword === 'not') return [{ node }, 'missing', 'must take one branch of an xs:choice that has none'];
  if (error.keyword === 'false schema' || !type.text) return [{ node }, 'repeated', BESIDE_ALTERNATIVE];
  const predicate = `is ${quote(attribute?.[1] ?? textOf(node))}; expected ${expectation(error, type.text, value)}`;
  return [{ node, attribute: attribute?.[0] }, 'invalid-value', predicate];
}
