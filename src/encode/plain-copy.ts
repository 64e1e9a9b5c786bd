import { type Binding, type Field, TEXT_KEY, type TypedObject, typeOfValue } from '../decode/binding.js';
import { ORDER_KEY } from '../decode/order.js';
import { ArmoryError } from '../issue/armory-error.js';
import { fault } from '../issue/fault.js';
import { MAX_DEPTH, tooDeep } from '../issue/limits.js';

/**
 * A program's tree as plain data, with each getter read once, so that what is validated is what is written.
 * It throws at a tree that holds itself, from which validation would never return.
 */
export function plainCopy(value: unknown, field: Field, depth = 1): unknown {
  if (depth > MAX_DEPTH) throw new ArmoryError([fault('limit', tooDeep(field.name))]);
  const type = typeOfValue(value, field);
  if (!type || typeof value !== 'object' || value === null || Array.isArray(value)) return value;

  const isKept = type.text?.kind === 'any';
  const copy = new Map<string, unknown>();
  for (const key of keysOf(value, type)) {
    const inner = (value as TypedObject)[key];
    const child = isKept && key === 'nodes' ? field : type.children.withKey(key);
    const holdsText = isKept || key === TEXT_KEY;
    copy.set(key, child ? copyEntries(inner, child, holdsText, depth + 1) : inner);
  }
  return Object.fromEntries(copy);
}

/** A field's one value, or its list. */
function copyEntries(value: unknown, field: Field, holdsText: boolean, depth: number): unknown {
  function copyEntry(entry: unknown): unknown {
    if (entry === undefined || (holdsText && typeof entry === 'string')) return entry;
    return plainCopy(entry, field, depth);
  }
  return Array.isArray(value) ? Array.from(value, copyEntry) : copyEntry(value);
}

function keysOf(value: object, type: Binding): Set<string> {
  const keys = new Set<string>();
  for (const key in value) keys.add(key);
  // A class's getters are not enumerable, so every key that could be there is asked for.
  for (const key of declaredKeysOf(type)) {
    if (key in value) keys.add(key);
  }
  return keys;
}

function declaredKeysOf({ attributes, children, text, complex }: Binding): string[] {
  if (text?.kind === 'any') return ['name', 'attributes', 'nodes'];
  const keys = [...attributes.all, ...children.all].map(({ key }) => key);
  if (text) keys.push('value');
  if (complex?.ordered) keys.push(ORDER_KEY);
  return keys;
}
