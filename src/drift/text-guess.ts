import { exactNumberIn } from '../xml/lexical.js';
import { isBlank, withoutLayout } from '../xml/markup.js';

export const TEXT_TYPE = 'xs:string';

// Narrowest first, each with its form for where the text may also be empty.
const NUMBER_TYPES = [
  { plain: 'xs:int', orEmpty: 'IntOrEmpty' },
  { plain: 'xs:long', orEmpty: 'DecimalOrEmpty' },
  { plain: 'xs:decimal', orEmpty: 'DecimalOrEmpty' },
];
const RANK = { int: 0, long: 1, decimal: 2, text: 3 };

/** Finds the narrowest type that loses nothing of the texts that it is given. */
export class TextGuess {
  hasWords = false;
  /** An element that is declared empty may not even hold white space. */
  hasCharacters = false;
  /** For a blank, and for a number on its own line, which xmllint 2.9 refuses as a plain `xs:int`. */
  private needsUnion = false;
  private widest = RANK.int;

  add(text: string): void {
    if (text !== '') this.hasCharacters = true;
    if (isBlank(text)) {
      this.needsUnion = true;
    } else {
      const words = withoutLayout(text);
      if (words !== text) this.needsUnion = true;
      this.hasWords = true;
      this.widest = Math.max(this.widest, rankOfText(words));
    }
  }

  /** The type for these texts and for all that an `earlier` guess took. `isDeclared` knows the schema's own types. */
  type(earlier: string | undefined, isDeclared: (type: string) => boolean): string {
    if (earlier === TEXT_TYPE || (earlier === undefined && !this.hasWords)) return TEXT_TYPE;
    const number = NUMBER_TYPES[Math.max(rankOfType(earlier), this.widest)];
    if (!number) return TEXT_TYPE;
    if (!this.needsUnion && !earlier?.endsWith('OrEmpty')) return number.plain;
    return isDeclared(number.orEmpty) ? number.orEmpty : TEXT_TYPE;
  }
}

/** Any other type is a person's choice, whatever the marks say. */
export function isGuessedType(type: string | undefined): boolean {
  return type === TEXT_TYPE || isGuessedNumber(type);
}

export function isGuessedNumber(type: string | undefined): boolean {
  return rankOfType(type) !== -1;
}

function rankOfType(type: string | undefined): number {
  return NUMBER_TYPES.findLastIndex(({ plain, orEmpty }) => type === plain || type === orEmpty);
}

function rankOfText(text: string): number {
  const number = exactNumberIn(text);
  if (number === undefined) return RANK.text;
  if (text.includes('.')) return RANK.decimal;
  return number >= -(2 ** 31) && number < 2 ** 31 ? RANK.int : RANK.long;
}
