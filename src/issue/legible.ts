// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text.
import { BYTE_ORDER_MARK } from '../byte-order-mark.js';
import { printable } from './printable.js';

// A run of one character that shows as nothing or as a blank, or that stands for bytes which could not be decoded.
const UNSEEN = /(?! )([\p{Zs}\p{Cf}\p{Default_Ignorable_Code_Point}\ufffd])(?: *\1)*/gu;
const NEVER_IN_TEXT = /[\0-\x08\x0e-\x1a\x1c-\x1f\ufffd]/g;
const SEARCHED = 2000;

const NAMES: Partial<Record<string, string>> = {
  '\u00a0': 'no-break space',
  '\u00ad': 'soft hyphen',
  '\u200b': 'zero-width space',
  [BYTE_ORDER_MARK]: 'byte-order mark',
  '\ufffd': 'unreadable character',
};

export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A message in which each character that a reader could not see is named: `[2 × U+00A0 no-break space]`. */
export function legible(message: string): string {
  return printable(message).replace(UNSEEN, (run, character: string) => {
    const count = run.split(character).length - 1;
    const name = NAMES[character] ?? (/\p{Zs}/u.test(character) ? 'special space' : 'invisible character');
    return `[${count > 1 ? `${count} × ` : ''}${codePointOf(character)} ${name}]`;
  });
}

/** Whether decoded input is no text at all. One odd character, however often, may be padding or another encoding. */
export function isBinary(text: string): boolean {
  return new Set(text.slice(0, SEARCHED).match(NEVER_IN_TEXT)).size > 1;
}
