import { quote } from '../issue/printable.js';
import { parseValue } from '../xml/lexical.js';
import { trimSpace } from '../xml/markup.js';

/** Turns an attribute's text into a value, or into nothing if it is not what was `expected`. */
export interface Reader<Value> {
  expected: string;
  read(text: string): Value | undefined;
}

export const integer: Reader<number> = {
  expected: 'a whole number such as 1286',
  read(text) {
    const value = parseValue(text, { kind: 'integer' });
    return Number.isSafeInteger(value) ? (value as number) : undefined;
  },
};

export const float: Reader<number> = {
  expected: 'a number such as 3.6',
  read(text) {
    const value = parseValue(text, { kind: 'double' });
    return typeof value === 'number' ? value : undefined;
  },
};

/** Reads a key of the table as its value, and anything else through `literal` if there is one. */
export function mapped<Value>(
  entries: [string, Value][],
  fold: (word: string) => string,
  literal?: Reader<Value>,
): Reader<Value> {
  const keys = `one of ${entries.map(([key]) => quote(key)).join(', ')}`;
  return {
    expected: literal ? `${keys}, or ${literal.expected}` : keys,
    read(text) {
      const entry = entries.find(([key]) => fold(key) === fold(trimSpace(text)));
      return entry ? entry[1] : literal?.read(text);
    },
  };
}

export const LITERALS = { integer, float, string: { expected: 'any text', read: (text: string) => text } } as const;
