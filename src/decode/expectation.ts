import { quote } from '../issue/printable.js';
import type { TextType } from './binding.js';
import type { SimpleEntry, ValidationError } from './binding-table.js';

const KINDS: Record<SimpleEntry['kind'], string> = {
  string: 'text',
  boolean: 'true or false',
  integer: 'a whole number such as 1286',
  decimal: 'a number such as 3.6',
  double: 'a finite number such as 3.6',
  list: 'a list',
  union: 'a value of one of its types',
  any: 'text or a kept element',
};

/** By the names of both XSD and JSON Schema. */
export const BOUNDS: Record<string, string> = {
  minInclusive: 'at least',
  maxInclusive: 'at most',
  minExclusive: 'more than',
  maxExclusive: 'less than',
  minimum: 'at least',
  maximum: 'at most',
  exclusiveMinimum: 'more than',
  exclusiveMaximum: 'less than',
};
export const BESIDE_ALTERNATIVE = 'stands beside its alternative; expected only one of them';
const UNROUNDED = 'a number that JavaScript holds without rounding, as it does any of up to 15 digits';
const LIMIT_OF_JAVASCRIPT =
  "That limit is JavaScript's, not the schema's; declared as xs:string, the value is read exactly";

/** What a value that ajv refused should have been. */
export function expectation({ keyword, params, schemaPath }: ValidationError, type: TextType, value: unknown): string {
  const [, side, measure] = /^(min|max)(Length|Items)$/.exec(keyword) ?? [];
  if (side) return `${BOUNDS[`${side}imum`]} ${params.limit} ${measure === 'Items' ? 'entries' : 'characters'}`;
  if (keyword in BOUNDS) {
    const isOurs = type.kind === 'integer' && Math.abs(params.limit ?? 0) === Number.MAX_SAFE_INTEGER;
    return `${BOUNDS[keyword]} ${params.limit}${isOurs ? `. ${LIMIT_OF_JAVASCRIPT}` : ''}`;
  }
  if (keyword === 'enum') return oneOf(params.allowedValues ?? []);
  if (keyword === 'pattern') {
    const nth = /(\d+)\/pattern$/.exec(schemaPath)?.[1] ?? 0;
    return type.patterns?.[Number(nth)] ?? KINDS.string;
  }
  const wouldBeRounded = type.kind === 'decimal' && typeof value === 'string' && /^\s*[+-]?\d*\.?\d+\s*$/.test(value);
  if (wouldBeRounded) return `${UNROUNDED}. ${LIMIT_OF_JAVASCRIPT}`;
  return KINDS[type.kind];
}

/** What a list should have been, one of whose entries is not as `expected`. */
export function inList(entry: string, expected: string): string {
  return `entries that are parted by spaces, and in place of ${quote(entry)} ${expected}`;
}

export function oneOf(values: unknown[]): string {
  return `one of ${values.map((value) => JSON.stringify(value ?? '')).join(', ')}`;
}

/** The keys along an error's JSON pointer. No XML name holds a character that a pointer would escape. */
export function keysOf({ instancePath }: ValidationError): string[] {
  return instancePath.split('/').slice(1);
}
