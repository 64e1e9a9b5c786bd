// What a terminal would obey instead of showing: controls, line separators and changes of writing direction.
const CONTROLS = /[\p{Cc}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;
const LONGEST_QUOTE = 60;

/** Spells control characters as `\u001b`, which is also how JSON may spell them. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function clip(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).toWellFormed()}…` : text;
}

/** A piece of the input as a message cites it. */
export function quote(text: string): string {
  return printable(JSON.stringify(clip(text)));
}
