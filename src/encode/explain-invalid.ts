import { type Binding, type Field, type TypedObject, typeOfValue } from '../decode/binding.js';
import type { ValidationError } from '../decode/binding-table.js';
import { BESIDE_ALTERNATIVE, expectation, keysOf } from '../decode/expectation.js';
import { ORDER_KEY } from '../decode/order.js';
import { type Fault, fault } from '../issue/fault.js';
import type { IssueCode } from '../issue/issue.js';
import { clip, quote } from '../issue/printable.js';

/** A value of a program's tree, with the path that it would have in XML. */
interface Place {
  path: string;
  value: unknown;
  type: Binding;
}

/** Tells an error of ajv's about a tree that a program built, and that so has no lines to point at. */
export function explainInvalid(error: ValidationError, tree: unknown, root: Field): Fault {
  const keys = keysOf(error);
  const { path, value, type } = placeAt(keys, tree, root);
  const { missingProperty, additionalProperty, type: shape } = error.params;
  const found = (code: IssueCode, predicate: string): Fault => fault(code, `${path} ${predicate}`, { path });
  if (keys.includes(ORDER_KEY)) return found('invalid-value', 'has a wrong $order; expected keys of its lists');
  if (missingProperty) return found('missing', `lacks ${missingProperty}`);
  if (additionalProperty !== undefined) {
    return found('unknown-name', `has ${quote(additionalProperty)}, which is not in the schema`);
  }
  if (error.keyword === 'false schema') return found('repeated', BESIDE_ALTERNATIVE);
  const isScalar = shape !== 'object' && shape !== 'array' && !error.keyword.endsWith('Items');
  const expected =
    isScalar && type.text ? expectation(error, type.text, value) : `an ${shape ?? 'array of another length'}`;
  return found('invalid-value', `is ${show(value)}; expected ${expected}`);
}

function placeAt(keys: string[], tree: unknown, root: Field): Place {
  let path = `/${root.name}`;
  let value = tree;
  let field = root;
  let type = typeOfValue(tree, root) ?? root.type;
  for (const key of keys) {
    if (key === ORDER_KEY) break;
    const attribute = type.attributes.withKey(key);
    const inner = attribute ?? type.children.withKey(key);
    if (Array.isArray(value)) path += `[${Number(key) + 1}]`;
    else if (inner) path += `/${attribute ? '@' : ''}${inner.name}`;
    value = (value as TypedObject)[key];
    field = inner ?? field;
    // A key that is no field is an index, or leads to the text or into the kept content of the type at hand.
    if (inner || /^\d/.test(key)) type = typeOfValue(value, field) ?? field.type;
  }
  return { path, value, type };
}

function show(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return clip(String(value));
  return Array.isArray(value) ? 'an array' : 'an object';
}
