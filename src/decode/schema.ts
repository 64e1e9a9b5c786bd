import { table } from '../../generated/table.js';
import { type Validator, validators } from '../../generated/validator.js';
import type { Roots } from '../xml/prolog.js';
import { type Field, type Fields, link } from './binding.js';

export const roots: Fields = link(table);

export function validatorOf(root: Field): Validator {
  return validators.get(root.name) as Validator;
}

/** What the splitter needs to tell a nested tooltip from the start of the next document. */
export const rootNames: Roots = new Map(roots.all.map(({ name }) => [name.toLowerCase(), holdersOf(name)]));

/** The elements below a root that may hold another of its name. */
function holdersOf(root: string): string[] {
  const fields = new Set(roots.find(root)?.type.children.all);
  for (const field of fields) for (const child of field.type.children.all) fields.add(child);
  return [...fields].filter(({ type }) => type.children.find(root)).map(({ name }) => name);
}
