import type { Construct } from '../codegen/xsd/construct.js';
import { matcher, TAG, tokensOf } from '../xml/markup.js';
import { type Writeable, writeElement } from '../xml/write.js';

const tagAt = matcher(TAG);

/** Changes to the text of one `xs:schema` that leave all else in it as it is. Each gives the new text. */
export class XsdText {
  private readonly lineEnd: string;
  private readonly step: string;

  constructor(private readonly text: string) {
    this.lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
    this.step = /\n([ \t]+)</.exec(text)?.[1] ?? '  ';
  }

  before(sibling: Construct, declaration: Writeable): string {
    const margin = this.marginOf(sibling);
    return this.splice(sibling.offset, 0, this.spell(declaration, sibling, margin) + margin);
  }

  after(sibling: Construct, declaration: Writeable): string {
    const margin = this.marginOf(sibling);
    return this.splice(this.endOf(sibling), 0, margin + this.spell(declaration, sibling, margin));
  }

  /** As the last child. `startTag` may rewrite the parent's own. */
  inside(parent: Construct, declaration: Writeable, startTag: (tag: string) => string = (tag) => tag): string {
    const [tag, end, margin] = [this.tagOf(parent), this.endOf(parent), this.marginOf(parent)];
    const content = tag.endsWith('/>')
      ? ''
      : this.text.slice(parent.offset + tag.length, this.text.lastIndexOf('<', end - 1));
    const child = margin + this.step + this.spell(declaration, parent, margin + this.step);
    const whole = `${startTag(tag).replace(/\s*\/>$/, '>')}${content.trimEnd()}${child}${margin}</${this.prefixOf(parent)}${parent.kind}>`;
    return this.splice(parent.offset, end - parent.offset, whole);
  }

  /** Puts a run of siblings into a new group, with the declaration first or last in that. */
  wrap(first: Construct, last: Construct, group: Writeable, declaration: Writeable, isFirst = false): string {
    const margin = this.marginOf(first);
    const run = this.text.slice(first.offset, this.endOf(last));
    const parts = [run.replace(/\n/g, `\n${this.step}`), this.spell(declaration, first, margin + this.step)];
    const content = (isFirst ? parts.reverse() : parts).map((part) => margin + this.step + part).join('');
    const opening = this.spell(group, first, margin).replace(/\/>$/, '>');
    return this.splice(
      first.offset,
      run.length,
      `${opening}${content}${margin}</${group.name.replace('xs:', this.prefixOf(first))}>`,
    );
  }

  private spell(declaration: Writeable, neighbour: Construct, margin: string): string {
    const text = [...writeElement(declaration, this.step, margin)].join('');
    return text.replace(/(<\/?|")xs:/g, (_, lead: string) => lead + this.prefixOf(neighbour));
  }

  private prefixOf(construct: Construct): string {
    return /^<([^\s/>:]+:)?/.exec(this.tagOf(construct))?.[1] ?? '';
  }

  /** A line end, and the indentation of the construct's line. */
  private marginOf({ offset }: Construct): string {
    return this.lineEnd + /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', offset) + 1, offset))?.[0];
  }

  private tagOf({ offset }: Construct): string {
    return tagAt(this.text, offset) as string;
  }

  private endOf({ offset }: Construct): number {
    let depth = 0;
    for (const { 0: token, index } of tokensOf(this.text.slice(offset))) {
      if (/^<[^!?]/.test(token) && !token.endsWith('/>')) depth += token[1] === '/' ? -1 : 1;
      if (depth === 0) return offset + index + token.length;
    }
    return this.text.length;
  }

  private splice(at: number, length: number, text: string): string {
    return this.text.slice(0, at) + text + this.text.slice(at + length);
  }
}
