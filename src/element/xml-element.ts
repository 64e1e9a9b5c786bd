// biome-ignore-all lint/complexity/noThisInStatic: a subclass's readers must make instances of the subclass.

import type { SourceDocument } from '../documents/source-document.js';
import { readOneFile } from '../files/read-file.js';
import { describeArgument } from '../issue/argument.js';
import { ArmoryError } from '../issue/armory-error.js';
import { fault } from '../issue/fault.js';
import { resolveMaxBytes, tooLarge } from '../issue/limits.js';
import { clip, printable, quote } from '../issue/printable.js';
import { formatValue } from '../xml/lexical.js';
import { isBlank, trimSpace } from '../xml/markup.js';
import { isName } from '../xml/name.js';
import { appendNode, type XmlNode } from '../xml/tree.js';
import { whyUnwritable, writeElement } from '../xml/write.js';
import { float, integer, LITERALS, mapped, type Reader } from './attribute-readers.js';
import { COMPARED, COMPARED_KEY, type ElementJson } from './element-json.js';
import {
  documentsOf,
  type Parsed,
  type ParseOptions,
  parseFirst,
  parseOne,
  parseOnly,
  parseWhole,
  type Range,
} from './read-element.js';

export interface WriteOptions {
  /** Spaces per level. Without it, no white space is added. */
  indent?: number;
}

type ElementClass<Element> = new (name: string, options?: Pick<ParseOptions, 'ignoreCase'>) => Element;
type Chunks = AsyncIterable<string | Uint8Array>;
interface Literals {
  integer: number;
  float: number;
  string: string;
}

const NO_CONTENT: unknown[] = [null, undefined, false];
const CHUNK_LENGTH = 64 * 1024;
// As for a string in Node's console.
const LONGEST_SHOWN = 10_000;

/** A general element tree, for pages that have no schema. */
export class XmlElement {
  #name = '';
  #nodes: (XmlElement | string)[] = [];
  #parent: XmlElement | undefined;
  readonly #attributes = new Map<string, string>();
  readonly #ignoreCase: boolean;
  #source: { line: number; column: number; file?: string; hasByteOrderMark?: boolean } = { line: 0, column: 0 };

  constructor(name: string, { ignoreCase = false }: Pick<ParseOptions, 'ignoreCase'> = {}) {
    this.#ignoreCase = ignoreCase;
    this.#name = this.#checkName(name);
    Object.defineProperty(this, COMPARED_KEY, COMPARED);
  }

  /** Reads one document. */
  static parse<Element extends XmlElement>(
    this: ElementClass<Element>,
    xml: string | Uint8Array | ArrayBuffer,
    options: ParseOptions = {},
  ): Element {
    return XmlElement.#build(this, parseWhole(xml, options), options);
  }

  /**
   * Reads the first element of a range, if it has one. `rest.start` is where that ended; pass `rest` to read the next.
   */
  static parseAt<Element extends XmlElement>(
    this: ElementClass<Element>,
    text: string,
    range: Range = {},
    options: ParseOptions = {},
  ): { element: Element; rest: Required<Range> } | undefined {
    const found = parseFirst(text, range, options);
    return found && { element: XmlElement.#build(this, found.parsed, options), rest: found.rest };
  }

  /** Reads a file of one document, plain or gzipped. */
  static fromFile<Element extends XmlElement>(
    this: ElementClass<Element>,
    path: string | URL,
    options: ParseOptions = {},
  ): Element {
    const maxBytes = resolveMaxBytes(options.maxBytes);
    const { file, bytes } = readOneFile(path, maxBytes, { tooLarge: tooLarge(maxBytes), forXml: 'XmlElement.parse' });
    return XmlElement.#build(this, parseWhole(bytes, options, file), options);
  }

  /** Reads a stream of one document, plain or gzipped. */
  static async fromStream<Element extends XmlElement>(
    this: ElementClass<Element>,
    stream: Chunks,
    options: ParseOptions = {},
  ): Promise<Element> {
    const documents: SourceDocument[] = [];
    for await (const document of documentsOf(stream, options)) {
      documents.push(document);
      // A second is already one too many.
      if (documents.length > 1) break;
    }
    return XmlElement.#build(this, parseOnly(documents, options), options);
  }

  /** Reads each document of a stream in turn. */
  static async *readAll<Element extends XmlElement>(
    this: ElementClass<Element>,
    stream: Chunks,
    options: ParseOptions = {},
  ): AsyncIterable<Element> {
    for await (const document of documentsOf(stream, options)) {
      yield XmlElement.#build(this, parseOne(document, options), options);
    }
  }

  static #build<Element extends XmlElement>(
    Class: ElementClass<Element>,
    parsed: Parsed,
    options: ParseOptions,
  ): Element {
    const root = new Class(parsed.tree.name, options);
    root.#fill(parsed.tree, parsed, options.trim ?? false);
    return root;
  }

  get name(): string {
    return this.#name;
  }

  set name(name: string) {
    this.#name = this.#checkName(name);
  }

  /** The text directly in this element. Setting it replaces that text and keeps the children. */
  get content(): string {
    return this.#nodes.filter((node) => typeof node === 'string').join('');
  }

  set content(text: string) {
    const spelled = NO_CONTENT.includes(text) ? '' : this.#textOf(text, 'the content', 'a string or a number');
    this.#nodes = spelled ? [spelled, ...this.children] : this.children;
  }

  /** The line of its start tag; 0 for an element that was not read. */
  get line(): number {
    return this.#source.line;
  }

  /** Whether the document that it was read from began with one. */
  get hasByteOrderMark(): boolean {
    return this.#source.hasByteOrderMark ?? false;
  }

  get parent(): XmlElement | undefined {
    return this.#parent;
  }

  get children(): XmlElement[] {
    return this.#nodes.filter((node) => typeof node !== 'string');
  }

  /** Children and text in document order. */
  get nodes(): (XmlElement | string)[] {
    return [...this.#nodes];
  }

  get attributes(): ReadonlyMap<string, string> {
    return this.#attributes;
  }

  [Symbol.iterator](): Iterator<XmlElement> {
    return this.children.values();
  }

  /** The first child of that name. */
  child(name: string): XmlElement | undefined {
    return this.childrenNamed(name)[0];
  }

  childrenNamed(name: string): XmlElement[] {
    return this.children.filter((child) => this.#fold(child.name) === this.#fold(name));
  }

  getString<Default = undefined>(name: string, fallback?: Default): string | Default {
    return this.#read(name, LITERALS.string, fallback);
  }

  getInteger<Default = undefined>(name: string, fallback?: Default): number | Default {
    return this.#read(name, integer, fallback);
  }

  getFloat<Default = undefined>(name: string, fallback?: Default): number | Default {
    return this.#read(name, float, fallback);
  }

  /** Without `words` it reads XML Schema's: true, false, 1 and 0. */
  getBoolean<Default = undefined>(
    name: string,
    fallback?: Default,
    words?: { true: string; false: string },
  ): boolean | Default {
    const table = words
      ? { [words.true]: true, [words.false]: false }
      : { true: true, false: false, 1: true, 0: false };
    return this.getMapped(name, table, fallback);
  }

  /**
   * The value that `table` gives for the attribute's text. With `literals`, other text of that kind is read as it is.
   */
  getMapped<Value, Default = undefined, Kind extends keyof Literals = never>(
    name: string,
    table: Readonly<Record<string, Value>>,
    fallback?: Default,
    literals?: Kind,
  ): Value | Literals[Kind] | Default {
    const reader = mapped<unknown>(Object.entries(table), (word) => this.#fold(word), literals && LITERALS[literals]);
    return this.#read(name, reader as Reader<Value>, fallback);
  }

  setAttribute(name: string, value: string | number | boolean): this {
    const key = this.#keyOf(this.#checkName(name));
    this.#attributes.set(key, this.#spell(value, key));
    return this;
  }

  /** Says whether there was one. */
  removeAttribute(name: string): boolean {
    return this.#attributes.delete(this.#keyOf(name));
  }

  /** Appends text or an element. An element that has a parent is moved. */
  addChild(child: XmlElement | string): this {
    if (!(child instanceof XmlElement)) {
      const text = this.#textOf(child, 'the child', 'an XmlElement, a string or a number');
      if (text) appendNode(this.#nodes, text);
      return this;
    }
    for (let ancestor: XmlElement | undefined = this; ancestor; ancestor = ancestor.#parent) {
      if (ancestor === child) throw this.#invalid(`cannot hold <${child.name}>: that would make a cycle`);
    }
    child.#parent?.removeChild(child);
    child.#parent = this;
    this.#nodes.push(child);
    return this;
  }

  /** Says whether it was a child. */
  removeChild(child: XmlElement): boolean {
    if (!(child instanceof XmlElement)) throw new TypeError(describeArgument('the child', child, 'an XmlElement'));
    if (child.#parent !== this) return false;
    this.#nodes.splice(this.#nodes.indexOf(child), 1);
    child.#parent = undefined;
    return true;
  }

  toString({ indent = 0 }: WriteOptions = {}): string {
    return [...this.#write(indent)].join('');
  }

  /**
   * With the fields that a subclass has added.
   *
   * @internal Left out of the types, since a subclass may have a `toJSON` of any other type.
   */
  toJSON(): ElementJson {
    const { [COMPARED_KEY]: json, ...added } = this as this & { [COMPARED_KEY]: ElementJson };
    return { ...json, ...added };
  }

  /** What `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const lines = clip(this.toString({ indent: 2 }), LONGEST_SHOWN).split('\n');
    return `XmlElement ${lines.map(printable).join('\n')}`;
  }

  /** Writes to a Node stream at the pace at which it takes the text, and leaves it open. */
  async writeTo(
    stream: { write(text: string, done: (error?: Error | null) => void): unknown },
    { indent = 0 }: WriteOptions = {},
  ): Promise<void> {
    const send = (text: string): Promise<void> =>
      new Promise<void>((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));
    let chunk = '';
    for (const piece of this.#write(indent)) {
      chunk += piece;
      if (chunk.length < CHUNK_LENGTH) continue;
      await send(chunk);
      chunk = '';
    }
    if (chunk) await send(chunk);
  }

  /** Makes each child during reading. By default it is of this element's own class. */
  protected createChild(name: string): XmlElement {
    return new (this.constructor as ElementClass<XmlElement>)(name, { ignoreCase: this.#ignoreCase });
  }

  /** Called during reading, once this element has all of its attributes, content and children. */
  protected onComplete(): void {}

  #write(indent: number): Generator<string> {
    return writeElement(this, this.#preservesSpace() ? '' : ' '.repeat(indent));
  }

  /** By the nearest `xml:space`. */
  #preservesSpace(): boolean {
    const space = this.#attributes.get('xml:space');
    if (space !== undefined) return space === 'preserve';
    return this.#parent ? this.#parent.#preservesSpace() : false;
  }

  #fill(node: XmlNode, parsed: Parsed, trim: boolean): void {
    const { line, column } = parsed.positionOf(node);
    this.#source = { line, column, file: parsed.file, hasByteOrderMark: parsed.hasByteOrderMark };
    for (const [name, value] of node.attributes) this.#attributes.set(name, value);
    const nodes = trim && !this.#preservesSpace() ? trimmed(node.children) : node.children;
    for (const child of nodes) {
      if (typeof child === 'string') {
        this.addChild(child);
        continue;
      }
      const element = this.createChild(child.name);
      this.addChild(element);
      element.#fill(child, parsed, trim);
    }
    this.onComplete();
  }

  #fold(name: string): string {
    return this.#ignoreCase ? name.toLowerCase() : name;
  }

  #keyOf(name: string): string {
    if (!this.#ignoreCase || this.#attributes.has(name)) return name;
    return [...this.#attributes.keys()].find((key) => this.#fold(key) === this.#fold(name)) ?? name;
  }

  #read<Value, Default>(
    name: string,
    { read, expected }: Reader<Value>,
    fallback: Default | undefined,
  ): Value | Default {
    const key = this.#keyOf(name);
    const text = this.#attributes.get(key);
    if (text === undefined) return fallback as Default;
    const value = read(text);
    if (value !== undefined) return value;
    throw this.#invalid(`is ${quote(text)}; expected ${expected}`, key);
  }

  #checkName(name: string): string {
    if (isName(name)) return name;
    throw this.#invalid(`cannot take the name ${quote(name)}; expected an XML name such as itemTooltip`);
  }

  /** JavaScript lets a caller pass anything. */
  #textOf(value: unknown, subject: string, expected: string): string {
    if (typeof value === 'string' || typeof value === 'number') return this.#spell(value);
    throw new TypeError(describeArgument(subject, value, expected));
  }

  #spell(value: string | number | boolean, attribute?: string): string {
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw this.#invalid(`is ${value}; expected a finite number`, attribute);
    }
    const text = formatValue(value);
    const reason = whyUnwritable(text);
    if (reason) throw this.#invalid(reason, attribute);
    return text;
  }

  #invalid(predicate: string, attribute?: string): ArmoryError {
    const step = attribute === undefined ? '' : `/@${attribute}`;
    const message = `${this.#name || 'an element'}${step} ${predicate}`;
    return new ArmoryError([fault('invalid-value', message, { ...this.#source, path: this.#path() + step })]);
  }

  #path(): string {
    const namesakes = this.#parent?.children.filter(({ name }) => name === this.#name) ?? [];
    const number = namesakes.length > 1 ? `[${namesakes.indexOf(this) + 1}]` : '';
    return `${this.#parent ? this.#parent.#path() : ''}/${this.#name}${number}`;
  }
}

/** Mixed content is trimmed only at its ends, since the spaces around its elements part words. */
function trimmed(nodes: (XmlNode | string)[]): (XmlNode | string)[] {
  if (nodes.every((node) => typeof node !== 'string' || isBlank(node))) {
    return nodes.filter((node) => typeof node !== 'string');
  }
  return nodes.map((node, at) => {
    if (typeof node !== 'string') return node;
    const text = at === 0 ? trimSpace(node, 'start') : node;
    return at === nodes.length - 1 ? trimSpace(text, 'end') : text;
  });
}
