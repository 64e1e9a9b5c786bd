import type { SimpleEntry } from '../../generated/table.js';
import type { ValidationError } from '../../generated/validator.js';

const KINDS: Record<SimpleEntry['kind'], string> = {
  string: 'text',
  boolean: 'true or false',
  integer: 'a whole number such as 1286',
  decimal: 'a number such as 3.6',
  double: 'a finite number such as 3.6',
};

/** What a value that ajv refused should have been. */
export function expectation({ keyword, params }: ValidationError, type: SimpleEntry): string {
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
      return `text that matches ${type.patterns?.join(' and ')}`;
    default:
      return KINDS[type.kind];
  }
}

/** The keys along an error's JSON pointer. No XML name holds a character that a pointer would escape. */
export function keysOf({ instancePath }: ValidationError): string[] {
  return instancePath.split('/').slice(1);
}
