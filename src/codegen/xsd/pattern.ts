import { NAME_REST, NAME_START } from '../../xml/name.js';
import { type Construct, required, SchemaError } from './construct.js';

// XSD's shorthands are defined on Unicode categories. Each is given as it is written inside a class.
const SHORTHANDS: Partial<Record<string, string>> = {
  d: '\\p{Nd}',
  s: ' \\t\\n\\r',
  w: '\\p{L}\\p{M}\\p{N}\\p{S}',
  i: NAME_START,
  c: NAME_REST,
};
const OUTSIDE_A_CLASS: Partial<Record<string, string>> = {
  '.': '[^\\n\\r]',
  '^': '\\^',
  $: '\\$',
  '\\-': '-',
  '(': '(?:',
};
const SHARED_ESCAPE = /^\\([nrt\\|.?*+(){}[\]^-]|[pP]\{[A-Z][a-z]?\})$/;
const SET_ESCAPE = /^\\[dswicp]/i;
const QUANTIFIER = /^([?*+]|\{\d+(,\d*)?\})$/;
const TOKEN = /\\[pP]\{[^}]*\}|\\.|./gsu;

/** An `xs:pattern` as the source of an unanchored JavaScript expression with the `u` flag. */
export function translatePattern(facet: Construct): string {
  const pattern = required(facet, 'value');
  const unsupported = (what: string): SchemaError =>
    new SchemaError(facet, `${what} in xs:pattern ${pattern} is not supported`);
  const tokens: string[] = pattern.match(TOKEN) ?? [];

  function shorthandOf(token: string): string | undefined {
    const members = token[0] === '\\' ? SHORTHANDS[token.slice(1).toLowerCase()] : undefined;
    if (!members && token[0] === '\\' && !SHARED_ESCAPE.test(token)) throw unsupported(token);
    return members && `[${token === token.toLowerCase() ? '' : '^'}${members}]`;
  }

  /** Takes the next token if it is this one, and says whether it was. */
  function skip(token: string): boolean {
    if (tokens[0] !== token) return false;
    tokens.shift();
    return true;
  }

  /** JavaScript's classes neither nest nor subtract, so alternatives and a look-ahead stand in. */
  function readClass(): string {
    const isNegated = skip('^');
    const shorthands: string[] = [];
    let members = '';
    let exception = '';
    let previous = '';
    for (let token = tokens.shift(); token !== ']'; token = tokens.shift()) {
      if (token === undefined || token === '[' || exception) throw unsupported('the syntax');
      const shorthand = shorthandOf(token);
      // No range starts or ends at a set of characters.
      const isLoneHyphen = token === '-' && (SET_ESCAPE.test(previous) || SET_ESCAPE.test(tokens[0] ?? ''));
      if (shorthand) shorthands.push(shorthand);
      else if (token === '-' && skip('[')) exception = `(?!${readClass()})`;
      else members += token === '^' || isLoneHyphen ? `\\${token}` : token;
      previous = token;
    }
    if (!members && shorthands.length === 0) throw unsupported('an empty class');
    if (!exception && shorthands.length === 0) return `[${isNegated ? '^' : ''}${members}]`;
    // As look-aheads, alternatives that overlap are not tried again and again.
    return `(?:${exception}(?${isNegated ? '!' : '='}${[`[${members}]`, ...shorthands].join('|')})[^])`;
  }

  let source = '';
  let isRepeatable = false;
  for (let token = tokens.shift(); token !== undefined; token = tokens.shift()) {
    if (token === '{') token += tokens.splice(0, tokens.indexOf('}') + 1).join('');
    // This also refuses the lazy repeats and the special groups that only JavaScript has.
    if (QUANTIFIER.test(token) && !isRepeatable) throw unsupported(`a ${token} that follows nothing to repeat`);
    isRepeatable = !QUANTIFIER.test(token) && token !== '(' && token !== '|';
    source += token === '[' ? readClass() : (shorthandOf(token) ?? OUTSIDE_A_CLASS[token] ?? token);
  }
  try {
    new RegExp(source, 'u');
  } catch {
    throw unsupported('the syntax');
  }
  return source;
}
