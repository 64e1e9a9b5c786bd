import { type Binding, errorsOf, type Field, type TextType, type TypedObject, typeOfValue } from '../decode/binding.js';
import { type KeptElement, toWriteable } from '../decode/kept.js';
import { forEachInOrder } from '../decode/order.js';
import type { Schema } from '../decode/schema.js';
import { unmetRule } from '../decode/value.js';
import { ArmoryError } from '../issue/armory-error.js';
import { type Fault, fault } from '../issue/fault.js';
import { quote } from '../issue/printable.js';
import { isName } from '../xml/name.js';
import { XSI_NAMESPACE } from '../xml/namespace.js';
import type { Attribute } from '../xml/tree.js';
import { type Writeable, whyUnwritable, writeElement } from '../xml/write.js';
import { explainInvalid } from './explain-invalid.js';
import { plainCopy } from './plain-copy.js';
import { faultsOfReadingBack } from './read-back.js';
import { spellingOf } from './spelling.js';

/** Writes a typed tree as a document. Throws an `ArmoryError` for one that the schema does not allow. */
export function encodeTree(tree: unknown, root: Field, schema: Schema): string {
  const value = plainCopy(tree, root);
  const errors = errorsOf(value, typeOfValue(value, root)).filter(({ keyword }) => keyword !== 'if');
  if (errors.length > 0) throw new ArmoryError(errors.map((error) => explainInvalid(error, value, root)));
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
  if (!type) return { name, attributes: xsiAttributes('nil', 'true'), nodes: [] };
  if (type.text?.kind === 'any' && typeof value !== 'string') {
    const kept = toWriteable(field.wildcard ? (value as KeptElement) : { ...(value as KeptElement), name });
    reportUnwritable(kept, path, faults);
    return kept;
  }
  const values = (type.complex ? value : { value }) as TypedObject;
  const attributes = unbindAttributes(values, type, path, faults);
  if (!type.text) {
    const nodes = unbindChildren(values, type, path, faults);
    return { name, attributes, nodes, isVerbatim: type.children.runs !== undefined };
  }
  const text = spell(values.value, type.text, path, faults, field.fixed);
  if (text !== '') return { name, attributes, nodes: [text] };
  // An empty element would be read as its default.
  const needsSpace = Boolean(field.default) && type.text.whiteSpace === 'collapse';
  return { name, attributes, nodes: needsSpace ? [' '] : [] };
}

function unbindAttributes(values: TypedObject, owner: Binding, path: string, faults: Fault[]): Attribute[] {
  const attributes: Attribute[] = [];
  for (const { name, key, type, wildcard } of owner.attributes.all) {
    const value = values[key];
    if (value === undefined) continue;
    if (name.startsWith('$')) {
      attributes.push(...xsiAttributes(name.slice(1), String(value)));
    } else if (wildcard) {
      const kept = Object.entries(value as Record<string, string>);
      reportUnwritableAttributes(kept, path, faults);
      attributes.push(...kept);
    } else {
      attributes.push([name, spell(value, type.text, `${path}/@${name}`, faults)]);
    }
  }
  const names = new Set<string>();
  for (const [name] of attributes) {
    if (names.has(name)) faults.push(fault('repeated', `${path} has the attribute ${name} twice`, { path }));
    names.add(name);
  }
  return attributes;
}

function xsiAttributes(name: string, text: string): Attribute[] {
  return [
    ['xmlns:xsi', XSI_NAMESPACE],
    [`xsi:${name}`, text],
  ];
}

function unbindChildren(values: TypedObject, { children }: Binding, path: string, faults: Fault[]): Writeable['nodes'] {
  const entries: { rank: number; node: Writeable | string }[] = [];
  const isList = (key: string): boolean | undefined => children.withKey(key)?.list;
  forEachInOrder(values, isList, (key, entry, at) => {
    const child = children.withKey(key);
    if (!child) return;
    const place = `${path}/${child.name}${child.list ? `[${at + 1}]` : ''}`;
    if (child === children.runs) {
      // Text stays with the element before it.
      entries.push({ rank: entries.at(-1)?.rank ?? 0, node: spell(entry, undefined, place, faults) });
    } else {
      entries.push({ rank: child.rank, node: unbind(entry, child, place, faults) });
    }
  });
  // Where the schema leaves the order open, the tree's own is kept.
  entries.sort((a, b) => a.rank - b.rank);
  return entries.map(({ node }) => node);
}

function spell(value: unknown, type: TextType | undefined, path: string, faults: Fault[], preferred?: string): string {
  const text = spellingOf(value, type, preferred);
  const reason = whyUnwritable(text) ?? whyUnfit(value, text, type);
  if (reason) faults.push(fault('invalid-value', `${path} ${reason}`, { path }));
  return text;
}

/** The end of a sentence about a value whose spelling its type does not take; nothing if it does. */
function whyUnfit(value: unknown, text: string, type: TextType | undefined): string | undefined {
  if (Array.isArray(value) && !value.every(isOneWord)) {
    return `is ${quote(text)}; expected items that are one word each`;
  }
  const expected = type && !type.isPlain ? unmetRule(text, type) : undefined;
  if (!expected) return undefined;
  const sought = typeof value === 'string' ? '' : ', and no such spelling was found';
  return `is ${quote(text)}; expected ${expected}${sought}`;
}

function isOneWord(item: unknown): boolean {
  return /^[^ \t\r\n]+$/.test(String(item ?? ''));
}

/** The names and texts of kept content are checked here, since no type does that. */
function reportUnwritable({ name, attributes, nodes }: Writeable, path: string, faults: Fault[]): void {
  reportBadName(name, path, faults);
  reportUnwritableAttributes(attributes, path, faults);
  for (const node of nodes) {
    if (typeof node === 'string') spell(node, undefined, path, faults);
    else reportUnwritable(node, path, faults);
  }
}

function reportUnwritableAttributes(attributes: Writeable['attributes'], path: string, faults: Fault[]): void {
  for (const [name, text] of attributes) {
    reportBadName(name, path, faults);
    spell(text, undefined, path, faults);
  }
}

function reportBadName(name: string, path: string, faults: Fault[]): void {
  if (isName(name)) return;
  faults.push(fault('invalid-value', `${path} has the name ${quote(name)}; expected an XML name`, { path }));
}
