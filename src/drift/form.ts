import { isMixed, type Model, membersOf, type Type, textTypeOf } from '../codegen/model.js';
import { isDeclarable } from '../decode/declarable.js';
import type { Seen } from './survey.js';
import { TEXT_TYPE } from './text-guess.js';

/** What a guessed element holds: text of a type, or else elements, with text among them or without. */
export interface Form {
  text?: string;
  isMixed: boolean;
  /** White space and nothing else, as in a container that had no entry yet. */
  isBlank?: boolean;
}

/** The form that takes all that was seen, and all that the `type` so far took. Among text, a number is text too. */
export function formFor({ seen, type, isInText }: { seen: Seen; type?: Type; isInText: boolean }, model: Model): Form {
  const oldText = textTypeOf(type);
  const hasText = oldText !== undefined || seen.text.hasWords || seen.hasCdata;
  const hasChildren = membersOf(type).children.length > 0 || hasDeclarable(seen.children);
  if (hasChildren) return { isMixed: hasText || isInText || isMixed(type) };

  const wasBlank = type?.form === 'complex' && type.group !== undefined;
  const hasSpace = wasBlank || seen.text.hasCharacters;
  if (isInText && (hasText || hasSpace)) return { text: TEXT_TYPE, isMixed: false };
  if (!hasText) return { isMixed: false, isBlank: hasSpace };

  // The documents that made it an element without text must stay valid.
  if (type && oldText === undefined) seen.text.add('');
  return { text: guessType(seen, oldText, model), isMixed: false };
}

export function guessType({ text }: Seen, earlier: string | undefined, { types }: Model): string {
  return text.type(earlier, (wanted) => types.some(({ name }) => name === wanted));
}

export function hasDeclarable(sightings: Map<string, unknown>): boolean {
  return [...sightings.keys()].some(isDeclarable);
}
