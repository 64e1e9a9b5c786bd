import iconv from 'iconv-lite';

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export const tooltip = (content = '', id = 7) => `<itemTooltip><id>${id}</id>${content}</itemTooltip>`;
export const page = (...tooltips) => `<page><itemTooltips>${tooltips.join('')}</itemTooltips></page>`;
export const document = (content = '', id = 7) => `${DECLARATION}\n${page(tooltip(content, id))}\n`;
export const declaring = (encoding, name) => document(`<name>${name}</name>`).replace('UTF-8', encoding);
/** The bytes of a document that declares `label`, and is in the encoding `actual`. */
export const saved = (label, name, actual) => iconv.encode(declaring(label, name), actual);

export const codesOf = (issues) => issues.map(({ code }) => code);
export const placesOf = (issues) => issues.map(({ code, line, column }) => `${line}:${column} ${code}`);

/** The error that `act` throws. */
export function thrownBy(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

export async function collect(iterable) {
  const values = [];
  for await (const value of iterable) values.push(value);
  return values;
}

export const upTo = (last) => Array.from({ length: last }, (_, at) => at + 1);
