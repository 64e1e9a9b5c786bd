import { formatValue } from '../xml/lexical.js';
import { isBlank } from '../xml/markup.js';

// Narrowest first, each with its form for where the text may also be empty.
const NUMBER_TYPES = [
  ['xs:int', 'IntOrEmpty'],
  ['xs:long', 'DecimalOrEmpty'],
  ['xs:decimal', 'DecimalOrEmpty'],
] as const;
const [INT, LONG, DECIMAL, TEXT] = [0, 1, 2, 3];

/** Finds the narrowest type that loses nothing of the texts that it is given. */
export class TextGuess {
  hasWords = false;
  /** An element that is declared empty may not even hold white space. */
  hasCharacters = false;
  private hasBlank = false;
  private widest = INT;

  add(text: string): void {
    this.hasCharacters ||= text !== '';
    this.hasBlank ||= isBlank(text);
    if (isBlank(text)) return;
    this.hasWords = true;
    this.widest = Math.max(this.widest, narrowestFor(text));
  }

  /** The type for these texts and for all that an `earlier` guess took. `isDeclared` knows the schema's own types. */
  type(earlier: string | undefined, isDeclared: (type: string) => boolean): string {
    const rank = NUMBER_TYPES.findLastIndex((forms) => forms.some((form) => form === earlier));
    // Text takes everything, and any other type is a person's choice.
    if (earlier !== undefined && rank === -1) return earlier;
    const [plain, orEmpty] = NUMBER_TYPES[Math.max(rank, this.widest)] ?? [];
    if (!plain || !orEmpty || (earlier === undefined && !this.hasWords)) return 'xs:string';
    if (!this.hasBlank && !earlier?.endsWith('OrEmpty')) return plain;
    return isDeclared(orEmpty) ? orEmpty : 'xs:string';
  }
}

/** A number must be written back the same, but for a last ".0". So 3.10, +5, 007 and " 5" are text. */
function narrowestFor(text: string): number {
  // xmllint takes no decimal of many more digits.
  const number = text.length <= 20 ? Number(text) : Number.NaN;
  if (!(Math.abs(number) <= Number.MAX_SAFE_INTEGER) || formatValue(number) !== text.replace(/^(-?\d+)\.0$/, '$1'))
    return TEXT;
  if (text.includes('.')) return DECIMAL;
  return number >= -(2 ** 31) && number < 2 ** 31 ? INT : LONG;
}
