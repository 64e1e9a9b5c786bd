import { toSpaces, trimSpace } from './markup.js';

/** How XML Schema spells a value. */
export interface Spelling {
  kind: 'string' | 'boolean' | 'integer' | 'decimal' | 'double';
  whiteSpace?: 'preserve' | 'replace' | 'collapse';
  /** Whether empty text is allowed, and read as null. */
  nullable?: boolean;
}

const BOOLEANS = new Map(Object.entries({ true: true, 1: true, false: false, 0: false }));
const NUMBERS = {
  integer: /^[+-]?\d+$/,
  decimal: /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/,
  double: /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/,
};

/** What `typeof` says of a value of this kind. */
export function jsTypeOf(kind: string): 'string' | 'boolean' | 'number' {
  return kind === 'string' || kind === 'boolean' ? kind : 'number';
}

/** The value that `text` spells. Text that spells no number or boolean comes back as it is. */
export function parseValue(text: string, { kind, whiteSpace, nullable }: Spelling): string | number | boolean | null {
  if (kind === 'string') {
    if (whiteSpace === 'collapse') return trimSpace(text).replace(/[ \t\r\n]+/g, ' ');
    return whiteSpace === 'replace' ? toSpaces(text) : text;
  }
  const word = trimSpace(text);
  if (word === '' && nullable) return null;
  if (kind === 'boolean') return BOOLEANS.get(word) ?? text;
  // Adding 0 turns -0 into 0.
  const number = NUMBERS[kind].test(word) ? Number(word) + 0 : Number.NaN;
  return Number.isFinite(number) && (kind !== 'decimal' || isExact(word, number)) ? number : text;
}

/** Whether a number agrees with the decimal that it was read from in every digit. Up to 15 digits it always does. */
function isExact(decimal: string, number: number): boolean {
  if (decimal.length <= 15) return true;
  const digits = significantDigits(decimal);
  const afterPoint = Math.min(Math.max(digits.length - 1, 0), 100);
  const spellings = [number.toExponential(), number.toExponential(afterPoint)];
  return spellings.some((spelling) => significantDigits(spelling) === digits);
}

function significantDigits(number: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(number.replace(/\.|e.*/g, ''))?.[0] ?? '';
}

export function formatValue(value: string | number | boolean | null): string {
  const text = String(value ?? '');
  // xs:decimal has no exponent.
  return typeof value === 'number' && text.includes('e')
    ? value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 })
    : text;
}

/** The number that is written back as this very text, but for a last ".0". So 3.10, +5, 007 and " 5" spell none. */
export function exactNumberIn(text: string): number | undefined {
  // xmllint takes no decimal of many more digits.
  if (text.length > 20) return undefined;
  const number = Number(text);
  const isSafe = Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  return isSafe && formatValue(number) === text.replace(/^(-?\d+)\.0$/, '$1') ? number : undefined;
}
