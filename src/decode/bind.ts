import { parseValue } from '../xml/lexical.js';
import { isBlank, trimSpace } from '../xml/markup.js';
import { quote } from '../xml/printable.js';
import { elementsOf, textOf, type XmlNode } from '../xml/tree.js';
import type { Binding, Field } from './binding.js';
import { nearestName } from './nearest.js';
import { label, type Problem } from './problem.js';

type Values = Record<string, unknown>;

// What XML Schema allows on any element.
const SCHEMA_ATTRIBUTE = /^(xmlns:.+|xsi:(schemaLocation|noNamespaceSchemaLocation))$/;

/**
 * Shapes an element into its typed value, and reports what that shape could not show: names, order,
 * repeats and stray text. Text that spells no number is left as text, for ajv to find.
 */
export function bind(node: XmlNode, field: Field, problems: Problem[]): unknown {
  const { type } = field;
  if (node.name !== field.name) problems.push(wrongCase(field, node));
  const object: Values = {};
  if (type.text) {
    const value = parseValue(bindText(node, type, problems) || (field.default ?? ''), type.text);
    if (!type.complex && node.attributes.length === 0) return value;
    object.value = value;
  }
  bindAttributes(node, type, object, problems);
  if (!type.text) bindChildren(node, type, object, problems);
  return type.complex ? object : object.value;
}

function bindText(node: XmlNode, type: Binding, problems: Problem[]): string {
  const first = node.children[0] ?? '';
  if (typeof first === 'string' && node.children.length <= 1) return first;
  const elements = elementsOf(node);
  for (const element of elements) problems.push(unknownName(type, element));
  // Leaving out the <b> of "Cap <b>of</b> Ash", or the <x/> of "1<x/>2", would make up a value.
  const runs = node.children.filter((child) => typeof child === 'string' && !isBlank(child));
  if (runs.length > 1 || elements.some(holdsText)) {
    const message = `${label(node)} holds markup; expected only text. Write a "<" in text as &lt;`;
    problems.push({ code: 'invalid-value', message, node });
  }
  return textOf(node);
}

function holdsText(node: XmlNode): boolean {
  return node.children.some((child) => (typeof child === 'string' ? !isBlank(child) : holdsText(child)));
}

function bindAttributes(node: XmlNode, type: Binding, object: Values, problems: Problem[]): void {
  for (const [name, text] of node.attributes) {
    const field = type.attributes.find(name);
    if (!field?.type.text) {
      const isAllowed = SCHEMA_ATTRIBUTE.test(name) || (name === 'xmlns' && text === '');
      if (!isAllowed) problems.push(unknownName(type, node, name));
      continue;
    }
    if (name !== field.name) problems.push(wrongCase(field, node, name));
    if (field.omitsBlank && isBlank(text)) continue;
    if (object[field.key] === undefined) object[field.key] = parseValue(text, field.type.text);
    else problems.push(repeated(node, name));
  }
  for (const { key, type: valueType, default: fallback = '' } of type.attributes.withDefault) {
    if (object[key] === undefined && valueType.text) object[key] = parseValue(fallback, valueType.text);
  }
}

function bindChildren(node: XmlNode, type: Binding, object: Values, problems: Problem[]): void {
  let furthest: Field | undefined;
  let textRun = 0;
  // Faster than asking the object, whose shape differs from document to document.
  const seen: Field[] = [];
  for (const child of node.children) {
    if (typeof child === 'string') {
      if (!isBlank(child)) problems.push(strayText(node, child, textRun++));
      continue;
    }
    const field = type.children.find(child.name);
    if (!field) {
      problems.push(unknownName(type, child));
      continue;
    }
    const isAgain = seen.includes(field);
    if (isAgain && !field.list) {
      problems.push(repeated(child));
      continue;
    }
    if (!furthest || field.rank >= furthest.rank) furthest = field;
    else problems.push(outOfOrder(child, furthest));

    const value = bind(child, field, problems);
    if (isAgain) (object[field.key] as unknown[]).push(value);
    else object[field.key] = field.list ? [value] : value;
    if (!isAgain) seen.push(field);
  }
}

function unknownName(owner: Binding, node: XmlNode, attribute?: string): Problem {
  const nearest = nearestName(attribute ?? node.name, attribute ? owner.attributes : owner.children);
  const wayOut = nearest ? `did you mean ${nearest}?` : 'validate --suggest prints a declaration for it';
  const message = `${label(node, attribute)} is not in the schema; ${wayOut}`;
  return { code: 'unknown-name', message, node, attribute, owner };
}

function wrongCase(field: Field, node: XmlNode, attribute?: string): Problem {
  const message = `${label(node, attribute)} is in the wrong case; expected ${field.name}`;
  return { code: 'wrong-case', message, node, attribute };
}

function repeated(node: XmlNode, attribute?: string): Problem {
  return { code: 'repeated', message: `${label(node, attribute)} occurs again; expected it once`, node, attribute };
}

function outOfOrder(node: XmlNode, after: Field): Problem {
  return { code: 'out-of-order', message: `${label(node)} comes after <${after.name}>; expected it before`, node };
}

function strayText(node: XmlNode, text: string, textRun: number): Problem {
  const message = `${label(node)} holds the text ${quote(trimSpace(text))}; expected no text there`;
  return { code: 'stray-text', message, node, textRun };
}
