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

/** What a value that ajv refused should have been. */
export function expectation({ keyword, params, schemaPath }: ValidationError, type: TextType, value: unknown): string {
  switch (keyword) {
    case 'minimum':
      return `at least ${params.limit}`;
    case 'maximum':
      return `at most ${params.limit}`;
    case 'exclusiveMinimum':
      return `more than ${params.limit}`;
    case 'exclusiveMaximum':
      return `less than ${params.limit}`;
    case 'minLength':
      return `at least ${params.limit} characters`;
    case 'maxLength':
      return `at most ${params.limit} characters`;
    case 'enum':
      return `one of ${params.allowedValues?.map((value) => JSON.stringify(value ?? '')).join(', ')}`;
    case 'pattern':
      return type.patterns?.[Number(/(\d+)\/pattern$/.exec(schemaPath)?.[1] ?? 0)] ?? KINDS.string;
    case 'minItems':
      return `at least ${params.limit} words`;
    case 'maxItems':
      return `at most ${params.limit} words`;
    default:
      return type.kind === 'decimal' && typeof value === 'string' && /^\s*[+-]?\d*\.?\d+\s*$/.test(value)
        ? 'a number that JavaScript holds without rounding, as it does any of up to 15 digits'
        : KINDS[type.kind];
  }
}

/** The keys along an error's JSON pointer. No XML name holds a character that a pointer would escape. */
export function keysOf({ instancePath }: ValidationError): string[] {
  return instancePath.split('/').slice(1);
}
