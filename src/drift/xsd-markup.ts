import { attributesIn, isBlank, tokensOf } from '../xml/markup.js';
import { localNameOf, prefixOf } from '../xml/namespace.js';

const TYPE_ATTRIBUTES = ['type', 'base'];

/**
 * An element of a schema file that can be changed, and that is written back with its comments and layout.
 * Here XSD's own types are always spelled `xs:int`, and our marks `armory:once`, whatever prefixes the file has.
 */
export class Markup {
  children: Markup[] = [];
  /** The white space ahead of its start tag and of its end tag. Where there is none yet, it follows the indentation. */
  private space: { start?: string; end?: string } = {};

  /** A comment or an annotation has no `kind`, and `source` is all of it. Of an element, that is its attributes. */
  private constructor(
    public kind: string,
    private source: string,
    private readonly prefix: string,
    private readonly marksPrefix: string,
  ) {}

  /** Each element of a schema file's `xs:schema`, by its offset in that text. */
  static parse(text: string, marksPrefix: string): Map<number, Markup> {
    const elements = new Map<number, Markup>();
    const open: [markup: Markup, offset: number][] = [];
    let space = '';
    for (const { 0: token, index } of tokensOf(text)) {
      if (isBlank(token)) {
        space = token;
        continue;
      }
      const name = /^<([^\s/>!?]+)/.exec(token)?.[1] ?? '';
      if (token.startsWith('</')) {
        const [closed, offset] = open.pop() as [Markup, number];
        closed.space.end = space;
        if (closed.kind === 'annotation') {
          closed.kind = '';
          closed.source = text.slice(offset, index + token.length);
        }
      } else {
        const kind = localNameOf(name);
        const source = name ? token.slice(name.length + 1).replace(/\/?>$/, '') : token;
        const markup = new Markup(kind, source, name.slice(0, -kind.length), marksPrefix);
        markup.space.start = space;
        open.at(-1)?.[0].children.push(markup);
        elements.set(index, markup);
        if (name && !token.endsWith('/>')) open.push([markup, index]);
      }
      space = '';
    }
    return elements;
  }

  get(name: string): string | undefined {
    const value = this.find(name)?.[2]?.slice(1, -1).trim();
    return TYPE_ATTRIBUTES.includes(name) && value?.startsWith(this.prefix)
      ? `xs:${value.slice(this.prefix.length)}`
      : value;
  }

  /** Without a value, it removes the attribute. */
  set(attributes: Record<string, string | undefined>): this {
    for (const [name, value] of Object.entries(attributes)) {
      const { 0: old = '', index = this.source.trimEnd().length } = this.find(name) ?? {};
      const text = value === undefined ? '' : ` ${this.spelled(name)}="${value.replace(/^xs:/, this.prefix)}"`;
      this.source = this.source.slice(0, index) + text + this.source.slice(index + old.length);
    }
    return this;
  }

  child(...kinds: string[]): Markup | undefined {
    return this.children.find(({ kind }) => kinds.includes(kind));
  }

  /** A new element for the same file. */
  create(kind: string, attributes: Record<string, string | undefined> = {}): Markup {
    return new Markup(kind, '', this.prefix, this.marksPrefix).set(attributes);
  }

  /** Adds a child ahead of another, or else last, and returns it. */
  add(child: Markup, before?: Markup): Markup {
    this.children.splice(before ? this.children.indexOf(before) : this.children.length, 0, child);
    if (!/\n/.test(this.space.end ?? '')) this.space.end = undefined;
    child.forgetLayout();
    return child;
  }

  remove(child: Markup): void {
    this.children = this.children.filter((other) => other !== child);
    if (this.children.length === 0) this.space.end = undefined;
  }

  copy(): Markup {
    const copy = new Markup(this.kind, this.source, this.prefix, this.marksPrefix);
    copy.children = this.children.map((child) => child.copy());
    return copy;
  }

  /** Takes our marks off this element and all in it. */
  unmark(): this {
    const marks = attributesIn(this.source).filter(({ name }) => prefixOf(name) === this.marksPrefix);
    for (const { name } of marks) this.set({ [name]: undefined });
    for (const child of this.children) child.unmark();
    return this;
  }

  /** `margin` is a line end and the indentation of this element's line. */
  write(margin: string, step: string): string {
    if (!this.kind) return this.source;
    const name = this.prefix + this.kind;
    if (this.children.length === 0 && this.space.end === undefined) return `<${name}${this.source}/>`;
    const children = this.children.map((child) => {
      const { start = margin + step } = child.space;
      return start + child.write(/\r?\n[ \t]*$/.exec(start)?.[0] ?? margin, step);
    });
    return `<${name}${this.source}>${children.join('')}${this.space.end ?? margin}</${name}>`;
  }

  private forgetLayout(): void {
    this.space = {};
    for (const child of this.children) child.forgetLayout();
  }

  private find(name: string): RegExpExecArray | undefined {
    // What a comment says is no attribute.
    if (!this.kind) return undefined;
    const attributes = [...this.source.matchAll(/\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g)];
    return attributes.find((match) => match[1] === this.spelled(name));
  }

  private spelled(name: string): string {
    return name.replace(/^armory:/, `${this.marksPrefix}:`);
  }
}
