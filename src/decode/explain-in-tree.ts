import { type Fault, fault } from '../issue/fault.js';
import { clip, quote } from '../issue/printable.js';
import type { Binding, Field } from './binding.js';
import { expectation, keysOf } from './expectation.js';
import type { ValidationError } from './table.js';

/** Tells an error of ajv's about a tree that a program built, and that so has no lines to point at. */
export function explainInTree(error: ValidationError, tree: unknown, root: Field): Fault {
  let path = `/${root.name}`;
  let value = tree;
  let type: Binding = root.type;
  for (const key of keysOf(error)) {
    const attribute = type.attributes.withKey(key);
    const field = attribute ?? type.children.withKey(key);
    if (Array.isArray(value)) path += `[${Number(key) + 1}]`;
    else if (field) path += `/${attribute ? '@' : ''}${field.name}`;
    value = (value as Record<string, unknown>)[key];
    type = field?.type ?? type;
  }
  const { missingProperty, additionalProperty, type: shape } = error.params;
  if (missingProperty) return fault('missing', `${path} lacks ${missingProperty}`, { path });
  if (additionalProperty !== undefined) {
    return fault('unknown-name', `${path} has ${quote(additionalProperty)}, which is not in the schema`, { path });
  }
  if (error.keyword === 'false schema') {
    return fault('repeated', `${path} stands beside its alternative; expected only one of them`, { path });
  }
  const isScalar = shape !== 'object' && shape !== 'array' && !error.keyword.endsWith('Items');
  const expected =
    isScalar && type.text ? expectation(error, type.text, value) : `an ${shape ?? 'array of another length'}`;
  return fault('invalid-value', `${path} is ${show(value)}; expected ${expected}`, { path });
}

function show(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return clip(String(value));
  return Array.isArray(value) ? 'an array' : 'an object';
}
