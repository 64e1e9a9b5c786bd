import type { ItemTooltip } from '../../generated/types.js';
import type { Binding, Field, Fields } from '../decode/binding.js';
import { describeArgument, kindOf } from '../issue/argument.js';
import { INFO_PATH, TOOLTIP, TOOLTIP_PATH } from './paths.js';
import { ARMORY } from './schema.js';

/** JavaScript lets a caller pass anything, and the projection would read what is not there as 0. */

const EXPECTED = 'one tooltip, such as decode(xml).itemTooltips.itemTooltip[0]';
const FOR_GROWN_SCHEMA = 'If the tooltip is from the decoder of a grown schema, pass its XML to decodeItem';

/**
 * A view of the tooltip that checks each value as it is read, so that the others may have any shape.
 *
 * @throws {TypeError} for what is no tooltip, and later at a value that the built-in schema would not give.
 */
export function checkedTooltip(value: unknown): ItemTooltip {
  if (!isRecord(value)) throw new TypeError(describeArgument('the argument', value, EXPECTED));
  const { type } = fieldsAlong(TOOLTIP_PATH).at(-1) as Field;
  const other = otherPartOfPage(value, type);
  if (other) throw new TypeError(`the argument ${other}; expected ${EXPECTED}`);
  return viewOf(value, type, TOOLTIP) as ItemTooltip;
}

function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]' && kindOf(value) !== 'XmlElement';
}

/** A tooltip may have unknown keys, so it is taken for something else only if that explains more of them. */
function otherPartOfPage(value: object, tooltip: Binding): string | undefined {
  const keys = Object.keys(value);
  const knownTo = (...lists: Fields[]): number => keys.filter((key) => lists.some((list) => list.withKey(key))).length;
  const asTooltip = knownTo(tooltip.children, tooltip.attributes);
  const others = [...fieldsAlong(TOOLTIP_PATH), ...fieldsAlong(INFO_PATH)];
  const other = others.find(({ type }) => knownTo(type.children, type.attributes) > asTooltip);
  if (other) return `has the fields of <${other.name}>`;
  return knownTo(ARMORY.roots) > asTooltip ? 'holds a whole document' : undefined;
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
    return checkedText(value, type, `${path}.${key}`);
  }
  // With the object itself as the target, a frozen one could give no views of its parts.
  return new Proxy({}, { get: (_, key) => read(String(key)) });
}

function checkedField(value: unknown, { list, type }: Field, path: string): unknown {
  if (!list || isAbsent(value)) return checkedEntry(value, type, path);
  if (!Array.isArray(value)) throw misshapen(path, value, 'an array');
  return value.map((entry, at) => checkedEntry(entry, type, `${path}[${at}]`));
}

function checkedEntry(value: unknown, type: Binding, path: string): unknown {
  if (!type.complex || isAbsent(value)) return checkedText(value, type, path);
  if (!isRecord(value)) throw misshapen(path, value, 'an object');
  return viewOf(value, type, path);
}

/** The projection reads only strings and numbers. */
function checkedText(value: unknown, { text }: Binding, path: string): unknown {
  const expected = text?.kind === 'string' ? 'string' : 'number';
  if (isAbsent(value) || typeof value === expected) return value;
  throw misshapen(path, value, `a ${expected}`);
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null;
}

function misshapen(path: string, value: unknown, expected: string): TypeError {
  return new TypeError(`${describeArgument(path, value, expected)}. ${FOR_GROWN_SCHEMA}`);
}
