import { printable } from '../issue/printable.js';

/** How a run of values is printed. */
export interface Format<Value> {
  start: string;
  each(value: Value): string;
  separator?: string;
  end: string;
}

/** JSON that is safe on a terminal: `JSON.stringify` lets some control characters through. */
export function toJson(value: unknown, indent = 0): string {
  return JSON.stringify(value, null, indent).replace(/[\x7f-\uffff]+/g, printable);
}

export function jsonLines(indent: number): Format<unknown> {
  return { start: '', each: (value) => `${toJson(value, indent)}\n`, end: '' };
}

export function jsonArray(indent: number): Format<unknown> {
  return { start: '[', each: (value) => `\n${toJson(value, indent)}`, separator: ',', end: '\n]\n' };
}
