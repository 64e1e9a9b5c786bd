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
  const types = new Set([(roots.find(root) as Field).type]);
  const holders = new Set<string>();
  for (const { children } of types) {
    for (const { name, type } of children.all) {
      if (!type.complex) continue;
      types.add(type);
      if (type.children.find(root)) holders.add(name.toLowerCase());
    }
  }
  return [...holders];
}
