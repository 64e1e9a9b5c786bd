import { entryOf } from '../entry-of.js';
import { trimSpace } from '../xml/markup.js';
import type { Sample } from './sighting.js';

// Narrowest first. "007" is a name, and would lose its zeros as a number.
const TYPES = ['xs:int', 'xs:long', 'xs:decimal', 'xs:string'] as const;
const NUMBER = /^[+-]?(0|[1-9]\d{0,14})(\.\d+)?$/;

export type KnownTypes = { has(name: string): boolean };

/** The narrowest type that holds every text seen so far. */
export class TextShape {
  private widest = -1;
  private hasBlank = false;
  /** An element that is declared empty may not even hold white space. */
  hasSpace = false;

  add(text: string): void {
    const word = trimSpace(text);
    this.hasSpace ||= word !== text;
    if (word === '') this.hasBlank = true;
    else if (!NUMBER.test(word) || word.replace(/\D/g, '').length > 15) this.widen('xs:string');
    else if (word.includes('.')) this.widen('xs:decimal');
    else this.widen(Math.abs(Number(word)) < 2 ** 31 ? 'xs:int' : 'xs:long');
  }

  get hasText(): boolean {
    return this.widest >= 0;
  }

  /** `known` has the types of the schema in use. */
  typeIn(known: KnownTypes): string {
    const type = TYPES[this.widest] ?? 'xs:string';
    if (!this.hasBlank || type === 'xs:string') return type;
    const orEmpty = type === 'xs:int' ? 'IntOrEmpty' : 'DecimalOrEmpty';
    return known.has(orEmpty) ? orEmpty : 'xs:string';
  }

  private widen(type: (typeof TYPES)[number]): void {
    this.widest = Math.max(this.widest, TYPES.indexOf(type));
  }
}

/** What all the elements of one name and place had in them. */
export class ElementShape {
  readonly text = new TextShape();
  readonly attributes = new Map<string, TextShape>();
  readonly children = new Map<string, ElementShape>();
  repeats = false;

  /** Adds the elements of this name that one parent held. */
  add(samples: Sample[]): void {
    this.repeats ||= samples.length > 1;
    for (const { attributes, nodes } of samples) {
      this.text.add(nodes.filter((node) => typeof node === 'string').join(''));
      for (const [name, value] of attributes) entryOf(this.attributes, name, () => new TextShape()).add(value);
      const byName = new Map<string, Sample[]>();
      for (const node of nodes) if (typeof node !== 'string') entryOf(byName, node.name, () => []).push(node);
      for (const [name, group] of byName) entryOf(this.children, name, () => new ElementShape()).add(group);
    }
  }
}
