import { counted } from '../../issue/printable.js';
import type { Child, ComplexType, Need, Property } from '../model.js';
import { type Construct, isSet, SchemaError } from './construct.js';
import type { Globals } from './globals.js';

// Past these, ajv runs out of stack or takes many minutes.
const MOST_ALTERNATIVES = 1000;
const MOST_RULES = 100_000;

/** An element or a group of particles. */
interface Particle {
  children: Child[];
  needs: Need[];
}

/**
 * Flattens nested groups into what a tree of named fields can express: bounds, order, exclusions and
 * needs. A model that would mean less in that form is refused. The `tops` follow each other, as a base's
 * content and that of its extension do.
 */
export function readParticles(
  tops: Construct[],
  globals: Globals,
  toProperty: (element: Construct) => Property,
): Pick<ComplexType, 'group' | 'children' | 'needs'> {
  const names = new Set<string>();
  let rank = 0;

  function read(construct: Construct): Particle {
    const [min, max] = occurrence(construct);
    if (max === 0) return { children: [], needs: [] };
    const isElement = construct.kind === 'element' || construct.kind === 'any';
    const once = isElement
      ? readElement(construct)
      : globals.expand(globals.follow(construct), () => readGroup(groupOf(construct, globals)));
    const particle = max > 1 ? repeat(once, construct) : once;
    return min > 0 ? particle : optional(particle);
  }

  function readElement(source: Construct): Particle {
    const child: Child = { ...toProperty(source), source, min: 1, max: 1, rank, excludes: [] };
    rank++;
    const what = source.kind === 'any' ? 'xs:any' : `xs:element ${child.name}`;
    if (names.has(child.name)) throw new SchemaError(source, `a second ${what} in one type is not supported`);
    names.add(child.name);
    return { children: [child], needs: [{ anyOf: [child] }] };
  }

  function readGroup(group: Construct): Particle {
    // The branches of a choice start at the same rank: two of them clash, but neither is out of order.
    const first = rank;
    let next = rank;
    const parts = group.children.map((child) => {
      if (group.kind !== 'sequence') rank = first;
      const part = read(child);
      next = Math.max(next, rank);
      return part;
    });
    rank = next;
    return group.kind === 'choice' ? choose(parts) : join(parts);
  }

  const { children, needs } = join(tops.map(read));
  const rules = needs.length + children.reduce((sum, { excludes }) => sum + excludes.length / 2, 0);
  if (rules > MOST_RULES || needs.some(({ anyOf }) => anyOf.length > MOST_ALTERNATIVES)) {
    const limits = `${counted(MOST_ALTERNATIVES, 'alternative')}, and ${counted(MOST_RULES, 'pair')} of elements that need or exclude each other`;
    throw new SchemaError(tops[0] as Construct, `this group is too large: a type may have ${limits}`);
  }
  const isSimple = ({ when, anyOf }: Need): boolean => !when && anyOf.length === 1;
  for (const child of children) {
    child.isRequired =
      isSet(child.source, 'armory:required') || needs.some((need) => isSimple(need) && need.anyOf[0] === child);
  }
  const [top] = tops;
  const group = tops.length > 1 ? 'sequence' : top && groupOf(top, globals).kind;
  return { group: group as ComplexType['group'], children, needs: needs.filter((need) => !isSimple(need)) };
}

function join(parts: Particle[]): Particle {
  return { children: parts.flatMap(({ children }) => children), needs: parts.flatMap(({ needs }) => needs) };
}

function choose(branches: Particle[]): Particle {
  const { children, needs } = join(branches.map(optional));
  for (const branch of branches) {
    const others = children.filter((child) => !branch.children.includes(child));
    for (const child of branch.children) child.excludes.push(...others);
  }
  return { children, needs: branches.some(isEmptiable) ? needs : [{ anyOf: children }, ...needs] };
}

/** An optional group needs its required members only once any member is there. */
function optional({ children, needs }: Particle): Particle {
  const conditional = ({ anyOf }: Need): Need[] =>
    children.filter((when) => !anyOf.includes(when)).map((when) => ({ when, anyOf }));
  return { children, needs: needs.flatMap((need) => (need.when ? need : conditional(need))) };
}

/** A repeated group becomes a list for each child. That works for (a | b)*, where any child can make a round alone. */
function repeat(once: Particle, construct: Construct): Particle {
  const { children, needs } = once;
  const [min, max] = occurrence(construct);
  // With this mark an element has one turn, however often the group around it repeats.
  const isOnce = ({ source }: Child): boolean => source !== construct && isSet(source, 'armory:once');
  const standsAlone = (child: Child): boolean =>
    (child.min === 1 || isOnce(child)) &&
    needs.every(({ when = child, anyOf }) => when !== child || anyOf.includes(child));
  const isUncounted = max === Infinity && (min <= 1 || isEmptiable(once));
  if (!children.every(standsAlone) || !(isUncounted || children.length <= 1)) {
    const example = 'in (a, b)*, two lists could not say which a goes with which b';
    throw new SchemaError(construct, `this repeated xs:${construct.kind} is not supported: ${example}`);
  }
  const fewest = isEmptiable(once) ? 1 : Math.max(min, 1);
  const rank = children[0]?.rank ?? 0;
  for (const child of children) {
    child.rank = rank;
    child.excludes = [];
    if (isOnce(child)) continue;
    child.min = fewest;
    child.max *= max;
  }
  return { children, needs: isEmptiable(once) ? [] : [{ anyOf: children }] };
}

function isEmptiable({ needs }: Particle): boolean {
  return needs.every(({ when }) => when);
}

/** The `all`, `sequence` or `choice` that a construct is or names. */
function groupOf(construct: Construct, globals: Globals): Construct {
  return construct.kind === 'group' ? (globals.follow(construct).children[0] as Construct) : construct;
}

function occurrence(construct: Construct): [min: number, max: number] {
  const { minOccurs = '1', maxOccurs = '1' } = construct.attributes;
  const min = Number(minOccurs);
  const max = maxOccurs === 'unbounded' ? Infinity : Number(maxOccurs);
  if (!(min <= max)) throw new SchemaError(construct, `minOccurs="${minOccurs}" is above maxOccurs="${maxOccurs}"`);
  return [min, max];
}
