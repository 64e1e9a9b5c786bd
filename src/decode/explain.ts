import { entryOf } from '../entry-of.js';
import type { Fault } from '../issue/fault.js';
import type { IssueCode } from '../issue/issue.js';
import { quote } from '../issue/printable.js';
import { type Attribute, elementsOf, textOf, type XmlNode } from '../xml/tree.js';
import { type Binding, type Field, type TypedObject, typeOfValue } from './binding.js';
import type { ValidationError } from './binding-table.js';
import type { Context } from './context.js';
import { BESIDE_ALTERNATIVE, expectation, inList, keysOf } from './expectation.js';
import { fieldOfChild } from './fields.js';
import { placeOf, type Spot } from './spot.js';
import { wordsOf } from './value.js';

/** A value of the typed tree, and the element or attribute from which it was bound. */
export interface Origin {
  value: unknown;
  node: XmlNode;
  type: Binding;
  attribute?: Attribute;
  /** Where the value is a whole list, its field and its elements. */
  list?: { field: Field; nodes: XmlNode[] };
  /** Where it is one word of an `xs:list`, which one. */
  word?: number;
}

/** What to report of one error. */
interface Finding {
  spot: Spot;
  code: IssueCode;
  predicate: string;
}

/** Reports ajv's errors in the XML's own terms, one for each place. A value that is among `reported` gets no second. */
export function explain(errors: ValidationError[], root: Origin, reported: Fault<Spot>[], context: Context): void {
  const tracer = new Tracer(root);
  const invalid = reported.filter(({ code }) => code === 'invalid-value');
  const places = new Set(invalid.map(({ subject }) => placeOf(subject)));
  let alternatives: string[] = [];
  for (const error of errors) {
    const { keyword, instancePath, schemaPath, params } = error;
    if (keyword === 'if') continue;
    const origin = tracer.originOf(error);
    // Each failed alternative of an anyOf comes as an error of its own, ahead of the anyOf's.
    if (params.missingProperty) alternatives.push(nameOf(params.missingProperty, origin.type));
    if (keyword === 'required' && schemaPath.includes('/anyOf/')) continue;

    const { spot, code, predicate } = describe(error, origin, alternatives);
    const place = code === 'invalid-value' ? placeOf(spot) : `${instancePath} ${alternatives}`;
    if (!places.has(place)) context.report(spot, code, predicate);
    places.add(place);
    alternatives = [];
  }
}

/** Follows the path of an error through the typed tree and the elements at once. */
class Tracer {
  private readonly groups = new Map<XmlNode, Map<Field | undefined, XmlNode[]>>();

  constructor(private readonly root: Origin) {}

  originOf(error: ValidationError): Origin {
    let origin = this.root;
    for (const key of keysOf(error)) origin = this.step(origin, key);
    return origin;
  }

  private step(from: Origin, key: string): Origin {
    const { node, type, list } = from;
    const value = (from.value as TypedObject)[key];
    if (list) return { value, node: list.nodes[Number(key)] ?? node, type: typeOfValue(value, list.field) ?? type };
    const attribute = type.attributes.withKey(key);
    if (attribute) {
      const given = node.attributes.find(([name]) => type.attributes.find(name) === attribute);
      return { value, node, type: attribute.type, attribute: given };
    }
    const field = type.children.withKey(key);
    if (!field) {
      // What is left is an element's own text, or one word of a list.
      const wordType = key === 'value' ? undefined : type.text?.members[0];
      return wordType ? { ...from, value, type: wordType, word: Number(key) } : { ...from, value };
    }
    const byField = entryOf(this.groups, node, () => elementsByField(node, type));
    const nodes = byField.get(field) ?? [];
    return {
      value,
      node: nodes[0] ?? node,
      type: typeOfValue(value, field) ?? type,
      list: field.list ? { field, nodes } : undefined,
    };
  }
}

function elementsByField(node: XmlNode, type: Binding): Map<Field | undefined, XmlNode[]> {
  const byField = new Map<Field | undefined, XmlNode[]>();
  for (const child of elementsOf(node)) entryOf(byField, fieldOfChild(child, type), () => []).push(child);
  return byField;
}

function nameOf(key: string, type: Binding): string {
  const child = type.children.withKey(key);
  if (child) return child.wildcard ? 'a further element' : `<${child.name}>`;
  return `the attribute ${type.attributes.withKey(key)?.name}`;
}

function describe(error: ValidationError, origin: Origin, missing: string[]): Finding {
  const { node, type, attribute, list, value, word } = origin;
  const { keyword, params } = error;
  const { limit = 0 } = params;
  const spot = { node };
  if (missing.length > 0) return { spot, code: 'missing', predicate: `lacks ${missing.join(' or ')}` };
  if (list && keyword === 'minItems') {
    return { spot, code: 'missing', predicate: `occurs too seldom (${list.nodes.length}); expected at least ${limit}` };
  }
  if (list && keyword === 'maxItems') {
    const predicate = `occurs too often (${list.nodes.length}); expected at most ${limit}`;
    return { spot: { node: list.nodes[limit] ?? node }, code: 'repeated', predicate };
  }
  if (keyword === 'not') {
    return { spot, code: 'missing', predicate: 'must take one branch of an xs:choice that has none' };
  }
  if (keyword === 'false schema' || !type.text) return { spot, code: 'repeated', predicate: BESIDE_ALTERNATIVE };

  const [name, text = textOf(node)] = attribute ?? [];
  const expected = expectation(error, type.text, value);
  const entry = word === undefined ? undefined : wordsOf(text)[word];
  const predicate = `is ${quote(text)}; expected ${entry ? inList(entry, expected) : expected}`;
  return { spot: { node, attribute: name }, code: 'invalid-value', predicate };
}
