// What a terminal would obey instead of showing: controls, line separators and changes of writing direction.
const CONTROLS = /[\p{Cc}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;
const LONGEST_QUOTE = 60;

/** Spells control characters as `\u001b`, which is also how JSON may spell them. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function clip(text: string, longest: number = LONGEST_QUOTE): string {
  return text.length > longest ? `${text.slice(0, longest).toWellFormed()}…` : text;
}

/** A piece of the input as a message cites it. */
export function quote(text: string, longest?: number): string {
  return printable(JSON.stringify(clip(text, longest)));
}

/** `1 file`, `40,000 files`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? one : many}`;
}
