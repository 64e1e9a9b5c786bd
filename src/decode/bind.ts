import type { IssueCode } from '../issue/issue.js';
import { quote } from '../issue/printable.js';
import { parseValue, type Spelling } from '../xml/lexical.js';
import { isBlank, trimSpace } from '../xml/markup.js';
import { elementsOf, textOf, type XmlNode } from '../xml/tree.js';
import { type Binding, type Field, NIL_MARK, type TextType, type TypedObject } from './binding.js';
import { admits, checkKeptAttribute, checkKeptContent, checkKeptElement, keep, keepAttributes } from './kept.js';
import { nearestName } from './nearest.js';
import type { Schema } from './schema.js';
import { label, type Spot } from './spot.js';
import { readValue, unmetRule } from './value.js';
import { isForXmlSchema, isNil, reportType, typeNameOf, typeOfNode, xsiAttribute } from './xsi.js';

/** What binding one document works with. */
export interface Context {
  schema: Schema;
  report(spot: Spot, code: IssueCode, message: string): void;
  /** Keeps the `xs:ID` and `xs:IDREF` values of a text, which can be judged only against each other. */
  noteIds(text: string, type: TextType, spot: Spot): void;
  /** Binds and validates an element, or one attribute of it, to which a wildcard led. */
  check(node: XmlNode, field: Field, attribute?: string): unknown;
}

/**
 * Shapes an element into its typed value, and reports what that shape could not show: names, order,
 * repeats and stray text. Text that spells no number is left as text, for ajv to find.
 */
export function bind(node: XmlNode, field: Field, context: Context): unknown {
  if (node.name !== field.name) reportCase(context, field, { node });
  if (field.type.text?.kind === 'any') return bindUntyped(node, field, context);
  if (field.nillable && isNil(node, context)) return bindNil(node, field, context);
  const type = typeOfNode(node, field);
  const { text } = type;
  const object: TypedObject = type === field.type ? {} : { $type: typeNameOf(node) };
  if (text) {
    const value = bindValue(bindText(node, type, context) || (field.default ?? ''), text, context, node);
    if (!type.complex && node.attributes.length === 0) return value;
    object.value = value;
  }
  bindAttributes(node, field, type, object, context);
  if (!text) bindChildren(node, type, object, context);
  return type.complex ? object : object.value;
}

export function bindValue(text: string, type: TextType, context: Context, node: XmlNode, attribute?: string): unknown {
  if (type.isPlain) return parseValue(text, type as Spelling);
  context.noteIds(text, type, { node, attribute });
  const expected = unmetRule(text, type);
  const message = expected && `${label(node, attribute)} is ${quote(text)}; expected ${expected}`;
  if (message) context.report({ node, attribute }, 'invalid-value', message);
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
    const message = `${label(node)} holds markup; expected only text. Write a "<" in text as &lt;`;
    context.report({ node }, 'invalid-value', message);
  }
  return textOf(node);
}

function holdsText(node: XmlNode): boolean {
  return node.children.some((child) => (typeof child === 'string' ? !isBlank(child) : holdsText(child)));
}

function bindAttributes(node: XmlNode, element: Field, type: Binding, object: TypedObject, context: Context): void {
  const { wildcard, withDefault } = type.attributes;
  let kept: string[] | undefined;
  for (const [attribute, text] of node.attributes) {
    const isKept = wildcard && !type.attributes.exactly(attribute) && admits(wildcard, node, attribute);
    const field = isKept ? undefined : type.attributes.find(attribute);
    if (field) {
      if (attribute !== field.name) reportCase(context, field, { node, attribute });
      if (field.omitsBlank && isBlank(text)) continue;
      if (object[field.key] !== undefined) reportRepeat(context, { node, attribute });
      else object[field.key] = bindValue(text, field.type.text as TextType, context, node, attribute);
    } else if (isKept) {
      checkKeptAttribute(node, attribute, wildcard.wildcard?.process, context);
      kept ??= [];
      kept.push(attribute);
    } else if (!isForXmlSchema(node, [attribute, text], element, object)) {
      if (attribute === xsiAttribute(node, 'type')?.[0]) reportType(node, context);
      else reportUnknown(context, { node, attribute, owner: type });
    }
  }
  if (kept && wildcard) object[wildcard.key] = keepAttributes(node, kept);
  for (const field of withDefault) {
    if (object[field.key] === undefined)
      object[field.key] = readValue(field.default ?? '', field.type.text as TextType);
  }
}

function bindChildren(node: XmlNode, type: Binding, object: TypedObject, context: Context): void {
  let furthest: Field | undefined;
  let textRun = 0;
  for (const child of node.children) {
    if (typeof child === 'string') {
      if (isBlank(child)) continue;
      const message = `${label(node)} holds the text ${quote(trimSpace(child))}; expected no text there`;
      context.report({ node, textRun: textRun++, owner: type }, 'stray-text', message);
      continue;
    }
    const field = fieldFor(child, type, object, furthest);
    if (!field) {
      reportUnknown(context, { node: child, owner: type });
      continue;
    }
    const isAgain = object[field.key] !== undefined;
    if (isAgain && !field.list) {
      reportRepeat(context, { node: child });
      continue;
    }
    if (!furthest || field.rank >= furthest.rank) furthest = field;
    else
      context.report(
        { node: child },
        'out-of-order',
        `${label(child)} comes after <${furthest.name}>; expected it before`,
      );

    if (field.wildcard) checkKeptElement(child, field.wildcard.process, context);
    const value = field.wildcard ? keep(child) : bind(child, field, context);
    if (isAgain) (object[field.key] as unknown[]).push(value);
    else object[field.key] = field.list ? [value] : value;
  }
}

/** A wildcard takes what has no field, and also what its own field cannot take at this point. */
function fieldFor(
  child: XmlNode,
  { children }: Binding,
  object: TypedObject,
  furthest: Field | undefined,
): Field | undefined {
  if (!children.wildcard || !admits(children.wildcard, child)) return children.find(child.name);
  const field = children.exactly(child.name);
  const isFree = field && (field.list || object[field.key] === undefined) && field.rank >= (furthest?.rank ?? 0);
  return isFree ? field : children.wildcard;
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
  return isText ? textOf(node) || (field.default ?? '') : keep(node);
}

function reportUnknown(context: Context, spot: Spot & { owner: Binding }): void {
  const { node, attribute, owner } = spot;
  const nearest = nearestName(attribute ?? node.name, attribute ? owner.attributes : owner.children);
  const wayOut = nearest ? `did you mean ${nearest}?` : 'validate --suggest prints a declaration for it';
  context.report(spot, 'unknown-name', `${label(node, attribute)} is not in the schema; ${wayOut}`);
}

function reportCase(context: Context, { name }: Field, spot: Spot): void {
  context.report(spot, 'wrong-case', `${label(spot.node, spot.attribute)} is in the wrong case; expected ${name}`);
}

function reportRepeat(context: Context, spot: Spot): void {
  context.report(spot, 'repeated', `${label(spot.node, spot.attribute)} occurs again; expected it once`);
}
