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
