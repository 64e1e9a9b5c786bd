import { type Construct, required, SchemaError } from './construct.js';

// XSD's shorthands are defined on Unicode categories. Each is given as it is written inside a class.
const SHORTHANDS: Partial<Record<string, string>> = {
  '\\d': '\\p{Nd}',
  '\\D': '\\P{Nd}',
  '\\s': ' \\t\\n\\r',
  '\\S': '\\0-\\x08\\x0b\\x0c\\x0e-\\x1f\\x21-\\u{10ffff}',
  '\\w': '\\p{L}\\p{M}\\p{N}\\p{S}',
  '\\W': '\\p{P}\\p{Z}\\p{C}',
};
const OUTSIDE_A_CLASS: Partial<Record<string, string>> = { '.': '[^\\n\\r]', '^': '\\^', $: '\\$', '\\-': '-' };
const SHARED_ESCAPE = /^\\([nrt\\|.?*+(){}[\]^-]|[pP]\{[A-Z][a-z]?\})$/;

/** An `xs:pattern` as the source of an unanchored JavaScript expression with the `u` flag. */
export function translatePattern(facet: Construct): string {
  const pattern = required(facet, 'value');
  const refuse = (what: string) => new SchemaError(facet, `${what} in xs:pattern ${pattern} is not supported`);
  let inClass = false;
  const source = pattern.replace(/\\[pP]\{[^}]*\}|\\.|\(\?|./gsu, (token) => {
    const shorthand = SHORTHANDS[token];
    if (shorthand) return inClass ? shorthand : `[${shorthand}]`;
    if ((token[0] === '\\' && !SHARED_ESCAPE.test(token)) || (token === '(?' && !inClass)) throw refuse(token);
    if (token === '[' && inClass) throw refuse('class subtraction');
    if (token === '[' || token === ']') inClass = token === '[';
    return inClass ? token : (OUTSIDE_A_CLASS[token] ?? token);
  });
  try {
    new RegExp(source, 'u');
  } catch {
    throw refuse('the syntax');
  }
  return source;
}
