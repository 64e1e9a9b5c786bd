import type { ItemTooltip } from '../../generated/types.js';
import type { Binding, Field, TextType } from '../decode/binding.js';
import { itemOf } from '../decode/value.js';
import { describeArgument, kindOf } from '../issue/argument.js';
import { quote } from '../issue/printable.js';
import { jsTypeOf } from '../xml/lexical.js';
import { TOOLTIP } from './paths.js';
import { ARMORY } from './schema.js';

/** JavaScript lets a caller pass anything, and the projection would read what is not there as 0. */

const EXPECTED = 'one tooltip, such as decode(xml).itemTooltips.itemTooltip[0]';
const FOR_GROWN_SCHEMA = 'If the tooltip is from the decoder of a grown schema, pass its XML to decodeItem';
const TOOLTIP_TYPE = (ARMORY.roots.exactly(TOOLTIP) as Field).type;
const OTHER_KEYS = keysOfOtherElements();

/**
 * A view of the tooltip that checks each value as it is read, so that the others may have any shape.
 *
 * @throws {TypeError} for what is no tooltip, and later at a value that the built-in schema would not give.
 */
export function checkedTooltip(value: unknown): ItemTooltip {
  if (!isRecord(value)) throw new TypeError(describeArgument('the argument', value, EXPECTED));
  const keys = Object.keys(value);
  const other = keys.find((key) => OTHER_KEYS.has(key));
  if (other) {
    const found = `the argument has the key ${quote(other)}, which the schema gives to another element`;
    throw new TypeError(
      `${found}; expected ${EXPECTED}. If it is one, leave that key out, or pass its XML to decodeItem`,
    );
  }
  if (keys[0] !== undefined && !keysOf(TOOLTIP_TYPE).some((key) => key in value)) {
    throw new TypeError(
      `the argument has keys such as ${quote(keys[0])}, but none of a tooltip's; expected ${EXPECTED}`,
    );
  }
  return viewOf(value, TOOLTIP_TYPE, TOOLTIP) as ItemTooltip;
}

function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]' && kindOf(value) !== 'XmlElement';
}

/** With the names of the roots, under which a generated decoder gives a document. */
function keysOfOtherElements(): Set<string> {
  const keys = new Set([...ARMORY.types.values()].flatMap(keysOf));
  for (const { name } of ARMORY.roots.all) keys.add(name);
  for (const key of keysOf(TOOLTIP_TYPE)) keys.delete(key);
  return keys;
}

function keysOf({ children, attributes }: Binding): string[] {
  return [...children.all, ...attributes.all].map(({ key }) => key);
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
