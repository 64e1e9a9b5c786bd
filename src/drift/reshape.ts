import { ATTRIBUTE_KINDS, GROUP_KINDS } from '../codegen/xsd/grammar.js';
import type { Markup } from './xsd-markup.js';

/** Makes an element simple or complex, with this type of text or none. Returns where its groups and attributes go. */
export function reshape(element: Markup, text: string | undefined, isComplex: boolean): Markup {
  const old = element.child('complexType');
  const extension = old?.child('simpleContent')?.child('extension');
  if (isComplex && extension && text) return extension.set({ base: text });
  if (isComplex && old && !extension && !text) return old;

  if (old) element.remove(old);
  element.set({ type: isComplex ? undefined : text });
  if (!isComplex) return element;
  let body = element.add(element.create('complexType'));
  if (text) {
    const content = body.add(body.create('simpleContent'));
    body = content.add(body.create('extension', { base: text }));
  }
  for (const child of (extension ?? old)?.children ?? []) body.add(child);
  return body;
}

/** A type without a group may not even hold white space, nor may one with an empty group. A group in a group may. */
export function allowSpace(type: Markup): void {
  if (type.child(...GROUP_KINDS)) return;
  const spacer = type.create('sequence');
  spacer.add(type.create('sequence'));
  type.add(spacer, type.child(...ATTRIBUTE_KINDS));
}

/** Takes back `allowSpace`. */
export function removeSpacer(element: Markup): void {
  const type = element.child('complexType');
  const group = type?.child('sequence');
  const isSpacer = group?.children.length === 1 && group.child('sequence')?.children.length === 0;
  if (isSpacer) type?.remove(group);
}
