import { printable } from '../xml/printable.js';

/** How a run of values is printed. */
export interface Format<Value> {
  start: string;
  each(value: Value, index: number): string;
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
  return { start: '[', each: (value, index) => `${index > 0 ? ',' : ''}\n${toJson(value, indent)}`, end: '\n]\n' };
}
