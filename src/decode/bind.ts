import { quote } from '../issue/printable.js';
import { parseValue, type Spelling } from '../xml/lexical.js';
import { isBlank, trimSpace } from '../xml/markup.js';
import { elementsOf, holdsText, textOf, type XmlNode } from '../xml/tree.js';
import { type Binding, type Field, NIL_MARK, type TextType, type TypedObject } from './binding.js';
import type { Context } from './context.js';
import { fieldOfChild } from './fields.js';
import { admits, checkKeptAttribute, checkKeptContent, keep, keepAttributes, keepChecked } from './kept.js';
import { isInDeclaredOrder, ORDER_KEY } from './order.js';
import type { Spot } from './spot.js';
import { describeUnknown } from './unknown-name.js';
import { readValue, unmetRule } from './value.js';
import { isForXmlSchema, isNil, reportType, typeNameOf, typeOfNode, xsiAttribute } from './xsi.js';

const AGAIN = 'occurs again; expected it once';

/**
 * Shapes an element into its typed value, and reports what that shape could not show: names, order,
 * repeats and stray text. Text that spells no number is left as text, for ajv to find.
 */
export function bind(node: XmlNode, field: Field, context: Context): unknown {
  if (field.wildcard) return keepChecked(node, field.wildcard.process, context);
  if (node.name !== field.name) context.report({ node }, 'wrong-case', wrongCase(field));
  if (field.type.text?.kind === 'any') return bindUntyped(node, field, context);
  if (field.nillable && isNil(node, context)) return bindNil(node, field, context);
  const type = typeOfNode(node, field);
  const { text } = type;
  const object: TypedObject = type === field.type ? {} : { $type: typeNameOf(node) };
  if (text) {
    const value = bindValue(orDefault(bindText(node, type, context), field), text, context, node);
    if (!type.complex && node.attributes.length === 0) return value;
    object.value = value;
  }
  bindAttributes(node, field, type, object, context);
  if (!text) bindChildren(node, type, object, context);
  return type.complex ? object : object.value;
}

export function bindValue(text: string, type: TextType, context: Context, node: XmlNode, attribute?: string): unknown {
  if (type.isPlain) return parseValue(text, type as Spelling);
  context.noteNames(text, type, { node, attribute });
  const expected = unmetRule(text, type);
  if (expected) context.reportValue({ node, attribute }, text, expected);
  return readValue(text, type);
}

function bindText(node: XmlNode, type: Binding, context: Context): string {
  const first = node.children[0] ?? '';
  if (typeof first === 'string' && node.children.length <= 1) return first;
  const elements = elementsOf(node);
  for (const element of elements) reportUnknown(context, { node: element, owner: type });
  // Leaving out the <b> of "Cap <b>of</b> Ash", or the <x/> of "1<x/>2", would make up a value.
  const runs = node.children.filter((child) => typeof child === 'string' && !isBlank(child));
  if (runs.length > 1 || elements.some(holdsText)) {
    context.report({ node }, 'invalid-value', 'holds markup; expected only text. Write a "<" in text as &lt;');
  }
  return textOf(node);
}

function bindAttributes(node: XmlNode, element: Field, type: Binding, object: TypedObject, context: Context): void {
  const { wildcard, withDefault } = type.attributes;
  const kept: string[] = [];
  for (const [attribute, text] of node.attributes) {
    if (wildcard?.wildcard && !type.attributes.exactly(attribute) && admits(wildcard.wildcard, node, attribute)) {
      checkKeptAttribute(node, attribute, wildcard.wildcard.process, context);
      kept.push(attribute);
      continue;
    }
    const field = type.attributes.find(attribute);
    if (field) {
      bindAttribute(node, attribute, text, field, object, context);
    } else if (!isForXmlSchema(node, [attribute, text], element, '$type' in object)) {
      if (attribute === xsiAttribute(node, 'type')?.[0]) reportType(node, context);
      else reportUnknown(context, { node, attribute, owner: type });
    }
  }
  if (wildcard && kept.length > 0) object[wildcard.key] = keepAttributes(node, kept);
  for (const field of withDefault) {
    if (object[field.key] !== undefined) continue;
    object[field.key] = readValue(field.default as string, field.type.text as TextType);
  }
}

function bindAttribute(
  node: XmlNode,
  attribute: string,
  text: string,
  field: Field,
  object: TypedObject,
  context: Context,
): void {
  if (attribute !== field.name) context.report({ node, attribute }, 'wrong-case', wrongCase(field));
  if (field.omitsBlank && isBlank(text)) return;
  if (object[field.key] !== undefined) context.report({ node, attribute }, 'repeated', AGAIN);
  else object[field.key] = bindValue(text, field.type.text as TextType, context, node, attribute);
}

function bindChildren(node: XmlNode, type: Binding, object: TypedObject, context: Context): void {
  const { runs } = type.children;
  const ordered = type.complex?.ordered;
  const order: string[] = [];
  let furthest: Field | undefined;
  let textRun = 0;

  function add({ key, list }: Field, value: unknown): void {
    if (!list) object[key] = value;
    else if (Object.hasOwn(object, key)) (object[key] as unknown[]).push(value);
    else object[key] = [value];
    if (ordered?.includes(key)) order.push(key);
  }

  for (const child of node.children) {
    if (typeof child === 'string') {
      if (runs) {
        add(runs, child);
      } else if (!isBlank(child)) {
        const predicate = `holds the text ${quote(trimSpace(child))}; expected no text there`;
        context.report({ node, textRun, owner: type }, 'stray-text', predicate);
        textRun++;
      }
      continue;
    }
    const field = fieldOfChild(child, type);
    if (!field) {
      reportUnknown(context, { node: child, owner: type });
    } else if (!field.list && Object.hasOwn(object, field.key)) {
      context.report({ node: child }, 'repeated', AGAIN);
    } else {
      if (!furthest || field.rank >= furthest.rank) furthest = field;
      else context.report({ node: child }, 'out-of-order', `comes after <${furthest.name}>; expected it before`);
      add(field, bind(child, field, context));
    }
  }
  if (ordered && !isInDeclaredOrder(order, ordered)) object[ORDER_KEY] = order;
}

function bindNil(node: XmlNode, field: Field, context: Context): unknown {
  const variant = field.variants?.get(NIL_MARK);
  const object: TypedObject = { [NIL_MARK]: true };
  bindAttributes(node, field, variant ?? field.type, object, context);
  return variant ? object : null;
}

function bindUntyped(node: XmlNode, field: Field, context: Context): unknown {
  checkKeptContent(node, context);
  if (field.nillable) isNil(node, context);
  const isText = node.attributes.length === 0 && elementsOf(node).length === 0;
  return isText ? orDefault(textOf(node), field) : keep(node);
}

function orDefault(text: string, field: Field): string {
  return text === '' ? (field.default ?? '') : text;
}

function reportUnknown(context: Context, spot: Spot & { owner: Binding }): void {
  context.report(spot, 'unknown-name', describeUnknown(spot));
}

function wrongCase({ name }: Field): string {
  return `is in the wrong case; expected ${name}`;
}
