import type { Fields } from '../decode/binding.js';
import type { Outline } from '../documents/prolog.js';
import { TOOLTIP_PATH } from './paths.js';

const ROOT_START = new RegExp(`<(?:${TOOLTIP_PATH.join('|')})(?=[ \\t\\r\\n/>])`, 'i');

/** No page of the Armory quotes another, but a format without tooltips may. */
export function withRootsBarredFromSections(outline: Outline, roots: Fields): Outline {
  return { ...outline, neverInSections: hasPlaceForTooltips(roots) ? ROOT_START : undefined };
}

export function hasPlaceForTooltips(roots: Fields): boolean {
  return TOOLTIP_PATH.some((_, depth) => hasPath(roots, TOOLTIP_PATH.slice(depth)));
}

function hasPath(fields: Fields, [name, ...rest]: string[]): boolean {
  if (name === undefined) return true;
  const field = fields.exactly(name);
  return field !== undefined && hasPath(field.type.children, rest);
}
