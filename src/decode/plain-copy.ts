import { ArmoryError } from '../issue/armory-error.js';
import { fault } from '../issue/fault.js';
import { MAX_DEPTH, tooDeep } from '../issue/limits.js';
import { type Field, TEXT_KEY, type TypedObject, typeOfValue } from './binding.js';
import { ORDER_KEY } from './order.js';

/**
 * A program's tree as plain data, with each getter read once, so that what is validated is what is written.
 * It throws at a tree that holds itself, from which validation would never return.
 */
export function plainCopy(value: unknown, field: Field, depth = 1): unknown {
  if (depth > MAX_DEPTH) throw new ArmoryError([fault('limit', tooDeep(field.name))]);
  const type = typeOfValue(value, field);
  if (!type || typeof value !== 'object' || value === null || Array.isArray(value)) return value;

  const isKept = type.text?.kind === 'any';
  const keys = new Set<string>();
  for (const key in value) keys.add(key);
  // A class's getters are not enumerable, so every key that could be there is asked for.
  const declared = [...type.attributes.all, ...type.children.all].map(({ key }) => key);
  if (type.text) declared.push(...(isKept ? ['name', 'attributes', 'nodes'] : ['value']));
  if (type.complex?.ordered) declared.push(ORDER_KEY);
  for (const key of declared) if (key in value) keys.add(key);

  function copyOf(key: string): unknown {
    const inner = (value as TypedObject)[key];
    const child = isKept && key === 'nodes' ? field : type?.children.withKey(key);
    if (!child || inner === undefined) return inner;
    const copy = (item: unknown): unknown =>
      typeof item === 'string' && (isKept || key === TEXT_KEY) ? item : plainCopy(item, child, depth + 1);
    return Array.isArray(inner) ? Array.from(inner, copy) : copy(inner);
  }
  return Object.fromEntries(Array.from(keys, (key) => [key, copyOf(key)]));
}
