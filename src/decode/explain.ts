import type { ValidationError } from '../../generated/validator.js';
import { entryOf } from '../xml/entry-of.js';
import { quote } from '../xml/printable.js';
import { elementsOf, textOf, type XmlNode } from '../xml/tree.js';
import type { Binding, Field } from './binding.js';
import { expectation, keysOf } from './expectation.js';
import { label, type Problem } from './problem.js';

/** The element or attribute from which a value of the typed tree was bound. */
interface Origin {
  node: XmlNode;
  type: Binding;
  attribute?: readonly [name: string, value: string];
  /** Where the value is a whole list, its elements. */
  list?: XmlNode[];
}

/** Tells ajv's errors in the XML's own terms, one for each place. */
export function explain(errors: ValidationError[], root: XmlNode, rootType: Binding): Problem[] {
  const groups = new Map<XmlNode, Map<Field | undefined, XmlNode[]>>();

  function elementsFor(field: Field | undefined, { node, type }: Origin): XmlNode[] {
    const group = entryOf(groups, node, () => {
      const byField = new Map<Field | undefined, XmlNode[]>();
      for (const child of elementsOf(node)) entryOf(byField, type.children.find(child.name), () => []).push(child);
      return byField;
    });
    return group.get(field) ?? [];
  }

  function step(from: Origin, key: string): Origin {
    const { node, type, list } = from;
    if (list) return { node: list[Number(key)] ?? node, type };
    const attribute = type.attributes.withKey(key);
    if (attribute) {
      return {
        node,
        type: attribute.type,
        attribute: node.attributes.find(([name]) => type.attributes.find(name) === attribute),
      };
    }
    const child = type.children.withKey(key);
    if (!child) return from;
    const elements = elementsFor(child, from);
    return { node: elements[0] ?? node, type: child.type, list: child.list ? elements : undefined };
  }

  const problems = new Map<string, Problem>();
  let alternatives: string[] = [];
  for (const error of errors) {
    const { keyword, instancePath, schemaPath, params } = error;
    const origin = keysOf(error).reduce(step, { node: root, type: rootType });
    // Each failed alternative of an anyOf comes as an error of its own, ahead of the anyOf's.
    if (params.missingProperty) alternatives.push(nameOf(params.missingProperty, origin.type));
    if (keyword === 'required' && schemaPath.includes('/anyOf/')) continue;
    const place = `${instancePath} ${alternatives}`;
    if (!problems.has(place)) problems.set(place, describe(error, origin, alternatives));
    alternatives = [];
  }
  return [...problems.values()];
}

function nameOf(key: string, type: Binding): string {
  const child = type.children.withKey(key);
  return child ? `<${child.name}>` : `the attribute ${type.attributes.withKey(key)?.name}`;
}

function describe(error: ValidationError, { node, type, attribute, list = [] }: Origin, missing: string[]): Problem {
  const { limit = 0 } = error.params;
  const place = label(node, attribute?.[0]);
  if (missing.length > 0) return { code: 'missing', node, message: `${place} lacks ${missing.join(' or ')}` };
  if (error.keyword === 'minItems') {
    return {
      code: 'missing',
      node,
      message: `${place} occurs too seldom (${list.length}); expected at least ${limit}`,
    };
  }
  if (error.keyword === 'maxItems') {
    const message = `${place} occurs too often (${list.length}); expected at most ${limit}`;
    return { code: 'repeated', node: list[limit] ?? node, message };
  }
  if (error.keyword === 'false schema' || !type.text) {
    return { code: 'repeated', node, message: `${place} stands beside its alternative; expected only one of them` };
  }
  const message = `${place} is ${quote(attribute?.[1] ?? textOf(node))}; expected ${expectation(error, type.text)}`;
  return { code: 'invalid-value', node, attribute: attribute?.[0], message };
}
