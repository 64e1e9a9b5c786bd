/** What the names of Unicode's encodings mean. Programs spell them in many ways. */

// Python also takes u8, utf and cp65001, and writes the name as it was given.
const UTF8 = /utf8(?!\d)|^(u8|utf|(cp|windows)?65001)$/;
// UTF-7 has "unicode" in one of its names, and its bytes are valid UTF-8 that means something else.
const WIDE = /^(x|cs|iso10646)?(utf16|utf32|ucs|unicode(?!.*utf))|^(u16|u32|iso10646)$/;

export function isUtf8(name: string): boolean {
  return UTF8.test(lettersAndDigitsOf(name));
}

/** Whether even the characters of ASCII take several bytes in it. */
export function isWide(name: string): boolean {
  return WIDE.test(lettersAndDigitsOf(name));
}

export function utf16ByteOrder(name: string): 'le' | 'be' | undefined {
  if (/^utf-?16-?be$/i.test(name)) return 'be';
  return /^utf-?16(-?le)?$/i.test(name) ? 'le' : undefined;
}

function lettersAndDigitsOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}
