const SPACE = '[ \\t\\r\\n]';
const NAME = '[A-Za-z_][\\w.-]*';
const NEVER = '<&\\0-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff';
const REFERENCE = '&(?:amp|lt|gt|quot|apos);';
const VALUE = `"[^"${NEVER}]*(?:${REFERENCE}[^"${NEVER}]*)*"`;
// Without ">" there can be no "]]>".
const TEXT = `[^>${NEVER}]*(?:${REFERENCE}[^>${NEVER}]*)*`;

const DEPTH = 10;
// The expression keeps a stack, which a long document could overflow.
const LONGEST = 32 * 1024;

/** An element, its name in group `2 * level - 1` and its latest attribute's in the next, for the back references. */
function element(level: number): string {
  const name = `\\${2 * level - 1}`;
  const attribute = `\\${2 * level}`;
  const isUnique = `(?!(?:${SPACE}${NAME}="[^"]*"){0,30}?${SPACE}${attribute}=)`;
  const startTag = `<(${NAME})(?:${SPACE}(${NAME})=${VALUE}${isUnique}){0,30}${SPACE}?`;
  const content = level < DEPTH ? `${TEXT}(?:${element(level + 1)}${TEXT})*` : TEXT;
  return `${startTag}(?:/>|>${content}</${name}>)`;
}

const PLAIN = new RegExp(`^${element(1)}$`);

/**
 * Recognises the simple XML that programs write, several times faster than a full check. True means that
 * the text is well-formed; false means nothing. It allows one way to match only, so it fails in linear time.
 */
export function isPlainlyWellFormed(text: string): boolean {
  return text.length <= LONGEST && PLAIN.test(text);
}
