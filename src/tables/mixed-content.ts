import { type Binding, TEXT_KEY, type TypedObject } from '../decode/binding.js';
import { forEachInOrder } from '../decode/order.js';
import { isBlank } from '../xml/markup.js';

/**
 * For each part of mixed content, in order, whether a line break at its ends may be all that parts two words. That is
 * so for a run of text beside elements, and for an element that touches a word or another element of the text.
 */
export function whichKeepLayout(value: TypedObject, { children }: Binding): boolean[] {
  const parts: { isElement: boolean; run: string }[] = [];
  forEachInOrder(
    value,
    (key) => children.withKey(key)?.list,
    (key, inner) => {
      const isRun = key === TEXT_KEY;
      parts.push({ isElement: !isRun && children.withKey(key) !== undefined, run: isRun ? (inner as string) : '' });
    },
  );
  const hasElements = parts.some(({ isElement }) => isElement);
  const hasWords = parts.some(({ run }) => !isBlank(run));
  return parts.map(({ isElement, run }, at) => {
    if (!isElement) return hasElements && run !== '';
    const before = parts[at - 1];
    const after = parts[at + 1];
    const touchesWord = !isBlank(`${before?.run.at(-1) ?? ''}${after?.run[0] ?? ''}`);
    return touchesWord || (hasWords && Boolean(before?.isElement || after?.isElement));
  });
}
