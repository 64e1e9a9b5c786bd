import type { ItemTooltip } from '../../generated/types.js';
import { type Field, isGuess } from '../decode/binding.js';
import { check } from '../decode/check.js';
import { decideCosts } from '../decode/cost.js';
import { fieldOfSpot } from '../decode/fields.js';
import { withLosses } from '../decode/losses.js';
import { placeOf, type Spot } from '../decode/spot.js';
import type { Fault } from '../issue/fault.js';
import { isError } from '../issue/issue.js';
import type { XmlNode } from '../xml/tree.js';
import { describeOtherPage } from './other-page.js';
import { TOOLTIP } from './paths.js';
import { type Bound, requestedTooltips } from './requested.js';
import { ARMORY, type PageSchema } from './schema.js';
import { PROJECTED_FIELDS } from './to-item.js';

/** A user's schema may make a list or an object of any field, so an `Item` needs a rereading by the built-in one. */

const PROJECTED = new Set(PROJECTED_FIELDS.map((name) => name.toLowerCase()));

/** A requested tooltip. */
export interface Tooltip {
  node: XmlNode;
  /** In the shape that the schema in use gives it, or under `forItems` the same as `builtIn`. */
  value: unknown;
  /** In the shape that the projection knows, if it can take that. */
  builtIn: ItemTooltip | undefined;
}

export interface Findings {
  tooltips: Tooltip[];
  faults: Fault<Spot>[];
}

/** The name of the elements that must not be passed over, if a schema can be held to knowing their places. */
export function itemNameFor(tree: XmlNode, schema: PageSchema): string | undefined {
  // Another schema may not have grown as far as its tooltips yet.
  return schema === ARMORY || (schema.isArmory && !isOtherArmoryPage(tree)) ? TOOLTIP : undefined;
}

/** The requested tooltips of an examined page, and its faults with those that only a rereading finds. */
export function findTooltips(page: Bound, faults: Fault<Spot>[], schema: PageSchema, forItems = false): Findings {
  const own = requestedTooltips(page);
  if (schema === ARMORY) return { tooltips: own.map(asBuiltIn), faults };

  const needsRereading = (forItems || schema.isArmory) && !isOtherArmoryPage(page.node);
  const reread = needsRereading ? rereadByBuiltIn(page) : { tooltips: [], faults: [] };
  if (forItems) return { tooltips: reread.tooltips, faults: withRereadErrors(faults, reread.faults) };

  const builtInOf = new Map(reread.tooltips.map(({ node, builtIn }) => [node, builtIn]));
  const tooltips = own.map(({ node, value }) => ({ node, value, builtIn: builtInOf.get(node) }));
  const hidden = reread.faults.filter((error) => isHiddenByGuess(error, page.field));
  return { tooltips, faults: withRereadErrors(faults, hidden) };
}

/** For what the built-in schema has bound. */
function asBuiltIn({ node, value }: Bound): Tooltip {
  return { node, value, builtIn: value as ItemTooltip };
}

/** A tooltip in a character sheet is a part of that page, and no item of its own. */
function isOtherArmoryPage(tree: XmlNode): boolean {
  const root = ARMORY.roots.find(tree.name);
  return root !== undefined && describeOtherPage(tree, root)?.severity === 'warning';
}

/** Its faults are only those that would make an `Item` wrong, or lose one. The rest is the other schema's to judge. */
function rereadByBuiltIn({ node: tree, field }: Bound): Findings {
  const root = ARMORY.roots.exactly(field.name);
  if (!root) return { tooltips: [], faults: [] };
  const { value, faults } = check(tree, root, ARMORY);
  const tooltips = requestedTooltips({ node: tree, field: root, value }).map(asBuiltIn);
  const nodes = tooltips.map(({ node }) => node);
  const requested = new Set(nodes);
  const decided = decideCosts(withLosses(faults, root, ARMORY, TOOLTIP), {}).faults;
  const errors = decided.filter((fault) => isError(fault) && harmsItem(fault, requested)).map(withReason);

  // The projection counts on each value that the built-in schema requires.
  const missing = errors.filter(({ code }) => code === 'missing');
  const incomplete = decideCosts(missing, { items: nodes }).lostItems;
  for (const tooltip of tooltips) {
    if (incomplete.has(tooltip.node)) tooltip.builtIn = undefined;
  }
  return { tooltips, faults: errors };
}

function withReason(error: Fault<Spot>): Fault<Spot> {
  return { ...error, message: `${error.message}. An Item needs that, whatever the schema allows` };
}

function harmsItem({ code, subject }: Fault<Spot>, requested: ReadonlySet<XmlNode>): boolean {
  if (!subject) return true;
  const { node, attribute, loss } = subject;
  if (loss?.couldBeUndeclared) return false;
  const field = fieldOfTooltip(node, attribute, requested);
  if (field === undefined) return code === 'repeated' || loss?.isClosedEarly === true || loss?.name === TOOLTIP;
  const home = loss && fieldOfTooltip(loss.parent, loss.name, requested);
  return [field, home].some((name) => name !== undefined && PROJECTED.has(name.toLowerCase()));
}

/** The name of the field of a requested tooltip in which a node stands, or its child or attribute `name`. */
function fieldOfTooltip(node: XmlNode, name: string | undefined, requested: ReadonlySet<XmlNode>): string | undefined {
  if (requested.has(node)) return name;
  return node.parent && fieldOfTooltip(node.parent, node.name, requested);
}

/** Whether an error of the rereading is a lost value that the schema of `root` accepts only by one of its guesses. */
function isHiddenByGuess({ subject }: Fault<Spot>, root: Field): boolean {
  return subject?.loss !== undefined && isGuess(fieldOfSpot(subject, root));
}

/** The faults by the page's own schema, and the errors of the rereading at places where those have none. */
function withRereadErrors(own: Fault<Spot>[], errors: Fault<Spot>[]): Fault<Spot>[] {
  const ownErrors = decideCosts(own, {}).faults.filter(isError);
  const reported = new Set(ownErrors.map(({ subject }) => placeOf(subject)));
  return own.concat(errors.filter(({ subject }) => !reported.has(placeOf(subject))));
}
