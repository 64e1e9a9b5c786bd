import type { Page } from '../../generated/types.js';
import { ArmoryError } from '../xml/armory-error.js';
import { type Issue, issueWithoutPlace } from '../xml/issue.js';
import { formatValue } from '../xml/lexical.js';
import { MAX_DEPTH, tooDeep } from '../xml/limits.js';
import { type Writeable, whyUnwritable, writeElement } from '../xml/write.js';
import type { Field } from './binding.js';
import { explainInTree } from './explain-in-tree.js';
import { roots, validatorOf } from './schema.js';

type Values = Record<string, unknown>;

/** Writes a typed tree as the Armory's XML, to be saved as UTF-8. Throws an `ArmoryError` for an invalid tree. */
export function encode(page: Page): string {
  const root = roots.find('page') as Field;
  const validator = validatorOf(root);
  refuseTooDeep(page, root, 1);
  if (!validator(page))
    throw new ArmoryError((validator.errors ?? []).map((error) => explainInTree(error, page, root)));
  const issues: Issue[] = [];
  const element = unbind(page, root, `/${root.name}`, issues);
  if (issues.length > 0) throw new ArmoryError(issues);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${[...writeElement(element, '  ')].join('')}\n`;
}

/** Comes before validation, which would never return from a tree that holds itself. */
function refuseTooDeep(value: unknown, { name, type }: Field, depth: number): void {
  if (depth > MAX_DEPTH) throw new ArmoryError([issueWithoutPlace('limit', tooDeep(name))]);
  for (const field of type.children.all) {
    const child = (value as Values | undefined)?.[field.key];
    if (child !== undefined) for (const item of [child].flat()) refuseTooDeep(item, field, depth + 1);
  }
}

function unbind(value: unknown, { name, type }: Field, path: string, issues: Issue[]): Writeable {
  const spell = (scalar: unknown, place: string): string => {
    const text = formatValue(scalar as string | number | boolean | null);
    const reason = whyUnwritable(text);
    if (reason) issues.push(issueWithoutPlace('invalid-value', `${place} ${reason}`, place));
    return text;
  };
  const values = (type.complex ? value : { value }) as Values;
  const isGiven = (field: Field) => values[field.key] !== undefined;
  const attributes = type.attributes.all
    .filter(isGiven)
    .map((field) => [field.name, spell(values[field.key], `${path}/@${field.name}`)] as const);
  if (type.text) return { name, attributes, nodes: [spell(values.value, path)].filter(Boolean) };

  // Where the schema leaves the order open, the tree's own is kept.
  const keys = Object.keys(values);
  const fields = type.children.all
    .filter(isGiven)
    .sort((a, b) => a.rank - b.rank || keys.indexOf(a.key) - keys.indexOf(b.key));
  const nodes = fields.flatMap((field) =>
    [values[field.key]]
      .flat()
      .map((item, at) => unbind(item, field, `${path}/${field.name}${field.list ? `[${at + 1}]` : ''}`, issues)),
  );
  return { name, attributes, nodes };
}
