import type { ItemTooltip } from '../../generated/types.js';
import { type Binding, type Field, type Fields, fieldsBelow, type TextType } from '../decode/binding.js';
import { itemOf } from '../decode/value.js';
import { describeArgument, kindOf } from '../issue/argument.js';
import { quote } from '../issue/printable.js';
import { jsTypeOf } from '../xml/lexical.js';
import { INFO_PATH, TOOLTIP, TOOLTIP_PATH } from './paths.js';
import { ARMORY } from './schema.js';

/** JavaScript lets a caller pass anything, and the projection would read what is not there as 0. */

const EXPECTED = 'one tooltip, such as decode(xml).itemTooltips.itemTooltip[0]';
const FOR_GROWN_SCHEMA = 'If the tooltip is from the decoder of a grown schema, pass its XML to decodeItem';
const PARTS_OF_PAGES = partsOfPages();

/**
 * A view of the tooltip that checks each value as it is read, so that the others may have any shape.
 *
 * @throws {TypeError} for what is no tooltip, and later at a value that the built-in schema would not give.
 */
export function checkedTooltip(value: unknown): ItemTooltip {
  if (!isRecord(value)) throw new TypeError(describeArgument('the argument', value, EXPECTED));
  const { type } = fieldsAlong(TOOLTIP_PATH).at(-1) as Field;
  const reason = whyNoTooltip(value, type);
  if (reason) throw new TypeError(`the argument ${reason}; expected ${EXPECTED}`);
  return viewOf(value, type, TOOLTIP) as ItemTooltip;
}

function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]' && kindOf(value) !== 'XmlElement';
}

/** A tooltip may have unknown keys, so it is taken for something else only if that explains more of them. */
function whyNoTooltip(value: object, tooltip: Binding): string | undefined {
  const keysAmong = ({ all }: Fields): number => all.filter(({ key }) => key in value).length;
  const keysOf = ({ children, attributes }: Binding): number => keysAmong(children) + keysAmong(attributes);
  const asTooltip = keysOf(tooltip);
  // Another part must explain two keys more, since a server's own `level` is also a key of an item-info item.
  const enough = asTooltip === 0 ? 1 : asTooltip + 2;
  const other = PARTS_OF_PAGES.find(({ type }) => keysOf(type) >= enough);
  if (other) return `has the fields of <${other.name}>`;
  if (keysAmong(ARMORY.roots) >= enough) return 'holds a whole document';
  const [firstKey] = Object.keys(value);
  if (asTooltip > 0 || firstKey === undefined) return undefined;
  return `has keys such as ${quote(firstKey)}, but none of a tooltip's`;
}

/** What a caller may take for a tooltip: the elements on the way to one, and those to and in an item-info item. */
function partsOfPages(): Field[] {
  const toInfoItem = fieldsAlong(INFO_PATH);
  const inInfoItem = toInfoItem.slice(-1).flatMap(({ type }) => fieldsBelow(type));
  return [...fieldsAlong(TOOLTIP_PATH), ...toInfoItem, ...inInfoItem];
}

function fieldsAlong(path: readonly string[], among: Fields = ARMORY.roots): Field[] {
  const [name = '', ...rest] = path;
  const field = among.exactly(name);
  return field ? [field, ...fieldsAlong(rest, field.type.children)] : [];
}

function viewOf(object: object, type: Binding, path: string): object {
  function read(key: string): unknown {
    const value: unknown = Reflect.get(object, key);
    const field = type.children.withKey(key) ?? type.attributes.withKey(key);
    if (field) return checkedField(value, field, `${path}.${key}`);
    return key === 'value' && type.text ? checkedText(value, type.text, `${path}.${key}`) : value;
  }
  // With the object itself as the target, a frozen one could give no views of its parts.
  return new Proxy({ ...object }, { get: (_, key) => read(String(key)) });
}

function checkedField(value: unknown, { list, type }: Field, path: string): unknown {
  if (!list || isAbsent(value)) return checkedEntry(value, type, path);
  if (!Array.isArray(value)) throw misshapen(path, value, 'an array');
  return value.map((entry, at) => checkedEntry(entry, type, `${path}[${at}]`));
}

function checkedEntry(value: unknown, type: Binding, path: string): unknown {
  if (isAbsent(value)) return value;
  if (!type.complex) return checkedText(value, type.text as TextType, path);
  if (!isRecord(value)) throw misshapen(path, value, 'an object');
  return viewOf(value, type, path);
}

function checkedText(value: unknown, type: TextType, path: string): unknown {
  if (isValueOf(value, type)) return value;
  const expected = type.members.length > 0 ? `a value of the ${type.kind} ${type.name}` : `a ${jsTypeOf(type.kind)}`;
  throw misshapen(path, value, expected);
}

function isValueOf(value: unknown, type: TextType): boolean {
  if (isAbsent(value) || type.kind === 'any') return true;
  if (type.kind === 'list') return Array.isArray(value) && value.every((word) => isValueOf(word, itemOf(type)));
  if (type.kind === 'union') return type.members.some(({ text }) => isValueOf(value, text as TextType));
  return typeof value === jsTypeOf(type.kind);
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null;
}

function misshapen(path: string, value: unknown, expected: string): TypeError {
  return new TypeError(`${describeArgument(path, value, expected)}. ${FOR_GROWN_SCHEMA}`);
}
