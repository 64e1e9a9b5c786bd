import { resolveMaxBytes } from '../issue/limits.js';
import type { InputOptions } from '../issue/options.js';
import { advance } from '../issue/position.js';
import { trimSpace } from '../xml/markup.js';
import { isPlainlyWellFormed } from '../xml/plain.js';
import { fromUtf8 } from './binary.js';
import type { Outline } from './prolog.js';
import type { SourceDocument } from './source-document.js';

const SPACE = '[ \\t\\r\\n]*';
const DECLARATION = '<\\?xml version="1\\.0" encoding="(?:UTF|utf)-8"\\?>';
const STYLESHEET = '<\\?xml-stylesheet [^<>]*\\?>';
const PROLOG = new RegExp(`^\\ufeff?${DECLARATION}${SPACE}(?:${STYLESHEET}${SPACE})?(?=<([\\w.-]+))`);
const LONGEST = 32 * 1024;

/**
 * The document of an input that is what nearly every file is: UTF-8, the usual prolog, and one plain element.
 * The check that approves the element also proves where it ends, so there is nothing left to split.
 */
export function plainDocument(
  xml: string | Uint8Array,
  options: InputOptions,
  outline: Outline,
): SourceDocument | undefined {
  const maxBytes = resolveMaxBytes(options.maxBytes);
  if (xml.length > LONGEST || xml.length * 3 > maxBytes || options.encoding !== undefined) return undefined;
  const whole = typeof xml === 'string' ? xml : fromUtf8(xml);
  const [prolog, root] = PROLOG.exec(whole) ?? [];
  if (!prolog || !outline.roots.has((root as string).toLowerCase())) return undefined;
  const text = trimSpace(whole.slice(prolog.length));
  if (whole.includes('\ufffd') || !whole.isWellFormed() || !isPlainlyWellFormed(text)) return undefined;
  const { line, column } = advance({ line: 1, column: 1 }, prolog);
  return {
    text,
    line,
    column,
    root,
    hasByteOrderMark: prolog[0] === '\ufeff',
    isClosed: true,
    isPlain: true,
    maxBytes,
    faults: [],
  };
}
