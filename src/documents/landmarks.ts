import { entryOf } from '../entry-of.js';
import { DECLARATION_START, matcher } from '../xml/markup.js';
import { rootInSection } from './swallowed.js';

/** A place that bears on where a document ends. `undecided` is a comment or the like whose end has not arrived. */
export interface Landmark {
  kind: 'start-tag' | 'end-tag' | 'declaration' | 'undecided';
  at: number;
  name: string;
}

const declarationStartAt = matcher(DECLARATION_START);
const sectionStartAt = matcher(/<!--|<!\[CDATA\[|<\?/);
const INSTRUCTION_END = new RegExp(`\\?>|${DECLARATION_START.source}`, 'g');
const patterns = new Map<string, RegExp>();

/** Finds the XML declarations of a text and its tags of the given names, but none inside comments and the like. */
export class Landmarks {
  private readonly pattern: RegExp;
  /** The kinds of section whose end was sought in vain, so that it is not sought again. */
  private readonly endless: string[] = [];

  /** `names` is a regular expression, and matches in any case. */
  constructor(
    private readonly text: string,
    private position: number,
    private readonly isLast: boolean,
    private readonly neverInSections: RegExp | undefined,
    names = '[^ \\t\\r\\n<>/]+',
  ) {
    this.pattern = entryOf(patterns, names, () => new RegExp(`<[!?]|</?(?:${names})(?=[ \\t\\r\\n>/])`, 'gi'));
  }

  next(): Landmark | undefined {
    const { text, pattern } = this;
    for (;;) {
      pattern.lastIndex = this.position;
      if (!pattern.test(text)) return undefined;
      this.position = pattern.lastIndex;
      const at = text.lastIndexOf('<', this.position - 1);
      const second = text[at + 1];
      if (second === '/') return { kind: 'end-tag', at, name: text.slice(at + 2, this.position) };
      if (second !== '?' && second !== '!') return { kind: 'start-tag', at, name: text.slice(at + 1, this.position) };
      if (declarationStartAt(text, at)) return { kind: 'declaration', at, name: '' };
      if (!this.skipSection(at)) return { kind: 'undecided', at, name: '' };
    }
  }

  /** Passes a section that ends properly; a broken one counts as ordinary text. False if more text must tell. */
  private skipSection(at: number): boolean {
    const opening = sectionStartAt(this.text, at);
    if (opening === undefined || this.endless.includes(opening)) return true;
    const end = endOfSection(this.text, at, opening);
    const isWhole = typeof end === 'number' && rootInSection(this.text.slice(at, end), this.neverInSections) === -1;
    if (isWhole) this.position = end;
    else if (opening !== '<!--') this.endless.push(opening);
    return end !== 'more' || this.isLast;
  }
}

/** A section that was cut off must not seem to end where a later document's section does. */
function endOfSection(text: string, at: number, opening: string): number | 'broken' | 'more' {
  const from = at + opening.length;
  if (opening === '<?') {
    INSTRUCTION_END.lastIndex = from;
    const found = INSTRUCTION_END.exec(text);
    if (!found) return 'more';
    return found[0] === '?>' ? INSTRUCTION_END.lastIndex : 'broken';
  }
  const closing = text.indexOf(opening === '<!--' ? '--' : ']]>', from);
  if (closing === -1 || closing + 3 > text.length) return 'more';
  return text[closing + 2] === '>' ? closing + 3 : 'broken';
}
