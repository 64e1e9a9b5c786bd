import type { TextType } from '../decode/binding.js';
import { itemOf, readValue, unmetRule } from '../decode/value.js';
import { formatValue } from '../xml/lexical.js';

const MOST_ZEROS = 20;

/**
 * A text that the type's rules allow and that reads back as `value`, such as 3.00 for 3 under the pattern \d+\.\d\d.
 * If none is found, the plainest.
 */
export function spellingOf(value: unknown, type: TextType | undefined, preferred?: string): string {
  const plain = plainSpellingOf(value, type);
  if (!type || type.kind === 'any' || (type.isPlain && preferred === undefined)) return plain;
  const fits = (text: string): boolean =>
    !unmetRule(text, type) && JSON.stringify(readValue(text, type)) === JSON.stringify(value);
  const usual = [preferred ?? plain, plain].find(fits);
  if (usual !== undefined) return usual;
  const listed = type.rules?.flatMap((rule) => (rule.facet === 'enumeration' ? rule.values : [])) ?? [];
  return [...otherSpellings(value), ...listed].find(fits) ?? plain;
}

function plainSpellingOf(value: unknown, type: TextType | undefined): string {
  if (!Array.isArray(value)) return formatValue(value as string | number | boolean | null);
  const itemType = type?.kind === 'list' ? itemOf(type) : undefined;
  return value.map((item) => spellingOf(item, itemType)).join(' ');
}

function otherSpellings(value: unknown): string[] {
  if (typeof value === 'boolean') return [String(Number(value))];
  if (typeof value !== 'number') return [];
  const zeros = Array.from({ length: MOST_ZEROS }, (_, count) => '0'.repeat(count));
  const [whole = '', fraction = ''] = formatValue(Math.abs(value)).split('.');
  const heads = [...zeros.map((padding) => padding + whole), whole.replace(/^0$/, '')];
  const tails = [fraction && `.${fraction}`, ...zeros.map((padding) => `.${fraction}${padding}`)];
  const powers = zeros
    .map((_, digits) => Math.abs(value).toExponential(digits))
    .flatMap((text) => [text.replace('+', ''), text]);
  const unsigned = [
    ...heads.flatMap((head) => tails.map((tail) => head + tail)),
    ...powers,
    ...powers.map((text) => text.toUpperCase()),
  ];
  const signs = value < 0 ? ['-'] : ['', '+'];
  return signs.flatMap((sign) => unsigned.map((text) => sign + text));
}
