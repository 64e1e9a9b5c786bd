import type { Validator } from '../../generated/validator.js';
import type { XmlNode } from '../xml/tree.js';
import { bind } from './bind.js';
import type { Field } from './binding.js';
import { explain } from './explain.js';
import type { Problem } from './problem.js';

/** Binds a tree and validates the result. It knows only what the generated code tells it. */
export function check(tree: XmlNode, root: Field, validator: Validator): { value: unknown; problems: Problem[] } {
  const problems: Problem[] = [];
  const value = bind(tree, root, problems);
  if (validator(value)) return { value, problems };
  return { value, problems: problems.concat(explain(validator.errors ?? [], tree, root.type)) };
}
