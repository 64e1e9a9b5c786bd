import type { ItemTooltip } from '../../generated/types.js';
import { type Field, isGuess } from '../decode/binding.js';
import { check } from '../decode/check.js';
import { decideCosts } from '../decode/cost.js';
import { withLosses } from '../decode/losses.js';
import { placeOf, type Spot } from '../decode/spot.js';
import { fieldOfSpot } from '../decode/xsi.js';
import type { Fault } from '../issue/fault.js';
import { isError } from '../issue/issue.js';
import type { XmlNode } from '../xml/tree.js';
import { TOOLTIP } from './paths.js';
import { requestedNodes, requestedValues } from './requested.js';
import { ARMORY } from './schema.js';
import { PROJECTED_FIELDS } from './to-item.js';

const PROJECTED = new Set(PROJECTED_FIELDS.map((name) => name.toLowerCase()));

export interface Rereading {
  /** The requested tooltips, in the shape that the projection knows. */
  tooltips: unknown[];
  /** Those of them that lack a value which the projection counts on. */
  incomplete: ReadonlySet<unknown>;
  /** What would make an `Item` wrong, or lose one. The rest is the other schema's to judge. */
  errors: Fault<Spot>[];
}

/** Binds a page once more, by the built-in schema. Another may make a list or an object of any field, or move it. */
export function reread(tree: XmlNode, rootName: string): Rereading {
  const root = ARMORY.roots.exactly(rootName);
  if (!root) return { tooltips: [], incomplete: new Set(), errors: [] };
  const { value, faults } = check(tree, root, ARMORY);
  const nodes = requestedNodes(tree, rootName);
  const requested = new Set(nodes);
  const decided = decideCosts(withLosses(faults, root, ARMORY, TOOLTIP), {}).faults;
  const errors = decided.filter((fault) => isError(fault) && harmsItem(fault, requested)).map(withReason);

  const tooltips = requestedValues(value, rootName);
  const missing = errors.filter(({ code }) => code === 'missing');
  const { lostItems } = decideCosts(missing, { items: nodes });
  const incomplete = new Set(tooltips.filter((_, at) => lostItems.has(nodes[at] as XmlNode)));
  return { tooltips, incomplete, errors };
}

function withReason(error: Fault<Spot>): Fault<Spot> {
  return { ...error, message: `${error.message}. An Item needs that, whatever the schema allows` };
}

/** From each tooltip of the page's own schema to that of the rereading. */
export function shapesOf(own: unknown[], { tooltips, incomplete }: Rereading): Map<unknown, ItemTooltip> {
  const shapes = new Map<unknown, ItemTooltip>();
  for (const [at, tooltip] of tooltips.entries()) {
    if (!incomplete.has(tooltip)) shapes.set(own[at], tooltip as ItemTooltip);
  }
  return shapes;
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
export function isHiddenByGuess({ subject }: Fault<Spot>, root: Field): boolean {
  return subject?.loss !== undefined && isGuess(fieldOfSpot(subject, root));
}

/** The faults by the page's own schema, and the errors of the rereading at places where those have none. */
export function withRereadErrors(own: Fault<Spot>[], errors: Fault<Spot>[]): Fault<Spot>[] {
  const ownErrors = decideCosts(own, {}).faults.filter(isError);
  const reported = new Set(ownErrors.map(({ subject }) => placeOf(subject)));
  return own.concat(errors.filter(({ subject }) => !reported.has(placeOf(subject))));
}
