import { type Binding, type Field, type TypedObject, typeOfValue } from '../decode/binding.js';
import type { KeptElement } from '../decode/kept.js';
import { forEachInOrder } from '../decode/order.js';

/** All the text in an element's value, that of the elements in it too, in the order of the document. */
export function wholeText(value: unknown, type: Binding): string {
  if (value === null || value === undefined) return '';
  if (type.text?.kind === 'any') return keptText(value as KeptElement | string);
  if (type.text) return plainText(type.complex ? (value as TypedObject).value : value);

  let text = '';
  const childWith = (key: string): Field | undefined => type.children.withKey(key);
  forEachInOrder(
    value as TypedObject,
    (key) => childWith(key)?.list,
    (key, inner) => {
      const child = childWith(key);
      const innerType = child && typeOfValue(inner, child);
      if (innerType) text += wholeText(inner, innerType);
    },
  );
  return text;
}

function plainText(value: unknown): string {
  return Array.isArray(value) ? value.join(' ') : String(value ?? '');
}

function keptText(node: KeptElement | string): string {
  return typeof node === 'string' ? node : node.nodes.map(keptText).join('');
}
