// The Name production of XML 1.0, less U+1680 and U+FEFF, which fast-xml-parser takes for white space.
export const NAME_START: string =
  ':A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u167f\\u1681-\\u1fff\\u200c\\u200d\\u2070-\\u218f' +
  '\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufefe\\uff00-\\ufffd\\u{10000}-\\u{effff}';
export const NAME_REST: string = `${NAME_START}\\-.0-9\\xb7\\u0300-\\u036f\\u203f\\u2040`;
const NAME = new RegExp(`^[${NAME_START}][${NAME_REST}]*$`, 'u');

export function isName(text: string): boolean {
  return NAME.test(text);
}
