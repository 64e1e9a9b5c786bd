import type { Child, ComplexType, Field, Need } from '../model.js';
import { atMostOne, type Construct, forbid, required, SchemaError } from './construct.js';
import type { Globals } from './globals.js';

/** An element or a group of particles. Of each list in `needs`, one child must be present. */
interface Particle {
  children: Child[];
  needs: Child[][];
}

/**
 * Flattens nested groups into what a tree of named fields can express: bounds, order, exclusions and
 * needs. A model that would mean less in that form is refused.
 */
export function readParticles(
  top: Construct,
  globals: Globals,
  toField: (element: Construct) => Field,
): Pick<ComplexType, 'group' | 'children' | 'needs'> {
  const conditional: Need[] = [];
  const names = new Set<string>();
  let rank = 0;

  function read(construct: Construct, parent?: Construct): Particle {
    const [min, max] = occurrence(construct);
    if (parent?.kind === 'all' && max > 1)
      throw new SchemaError(construct, 'maxOccurs above 1 is not allowed in xs:all');
    if (construct.kind === 'element') {
      const child = { ...toField(construct), min: Math.max(min, 1), max, rank: rank++, excludes: [] };
      if (names.has(child.name))
        throw new SchemaError(construct, `a second xs:element ${child.name} in one type is not supported`);
      names.add(child.name);
      return { children: [child], needs: min > 0 ? [[child]] : [] };
    }
    const group = groupOf(construct, globals);
    if (parent && group.kind === 'all') throw new SchemaError(construct, `xs:all is not allowed in xs:${parent.kind}`);
    const parts = globals.expand(globals.follow(construct), () => readParts(group));
    const children = parts.flatMap((part) => part.children);
    const isChoice = group.kind === 'choice';
    const isEmptiable = isChoice
      ? parts.some(({ needs }) => needs.length === 0)
      : parts.every(({ needs }) => needs.length === 0);
    if (group.kind === 'all' || max > 1) for (const child of children) child.rank = children[0]?.rank ?? 0;

    if (max > 1) {
      const isFree =
        (isChoice || isEmptiable || parts.length === 1) && group.children.every(({ kind }) => kind === 'element');
      const isUncounted = max === Infinity && min <= 1;
      const only = children.length === 1 && children[0]?.max === 1 && !isEmptiable ? children[0] : undefined;
      if (group.kind === 'all' || !isFree || !(isUncounted || only) || children.some((child) => child.min > 1)) {
        throw new SchemaError(
          construct,
          `this repeated xs:${group.kind} is not supported: lists by name cannot keep its grouping`,
        );
      }
      for (const child of children) Object.assign(child, { min: Math.max(min, 1), max });
      return { children, needs: min > 0 && !isEmptiable ? [children] : [] };
    }
    if (!isChoice) {
      const particle = { children, needs: parts.flatMap(({ needs }) => needs) };
      return min > 0 ? particle : makeOptional(particle);
    }
    for (const branch of parts) {
      const others = children.filter((child) => !branch.children.includes(child));
      for (const child of makeOptional(branch).children) child.excludes.push(...others);
    }
    return { children, needs: min > 0 && !isEmptiable && children.length > 0 ? [children] : [] };
  }

  /** The branches of a choice start at the same rank: two of them clash, but neither is out of order. */
  function readParts(group: Construct): Particle[] {
    const first = rank;
    let next = rank;
    const parts = group.children.map((child) => {
      if (group.kind === 'choice') rank = first;
      const part = read(child, group);
      next = Math.max(next, rank);
      return part;
    });
    rank = next;
    return parts;
  }

  /** An optional group needs its required members only once any member is there. */
  function makeOptional({ children, needs }: Particle): Particle {
    for (const when of children) {
      for (const anyOf of needs) if (!anyOf.includes(when)) conditional.push({ when, anyOf });
    }
    return { children, needs: [] };
  }

  const { children, needs } = read(top);
  for (const child of children) child.isRequired = needs.some((anyOf) => anyOf.length === 1 && anyOf[0] === child);
  const always = needs.filter((anyOf) => anyOf.length > 1).map((anyOf) => ({ anyOf }));
  return { group: groupOf(top, globals).kind as ComplexType['group'], children, needs: [...always, ...conditional] };
}

/** The `all`, `sequence` or `choice` that a construct is or names. */
function groupOf(construct: Construct, globals: Globals): Construct {
  if (construct.kind !== 'group') return construct;
  const group = atMostOne(globals.follow(construct).children);
  if (!group) throw new SchemaError(construct, `xs:group ${required(construct, 'ref')} is empty`);
  forbid(group, ['minOccurs', 'maxOccurs'], 'in a named group');
  return group;
}

function occurrence(construct: Construct): [min: number, max: number] {
  const { minOccurs = '1', maxOccurs = '1' } = construct.attributes;
  const [min, max] = [Number(minOccurs), maxOccurs === 'unbounded' ? Infinity : Number(maxOccurs)];
  if (!/^\d+ (\d+|unbounded)$/.test(`${minOccurs} ${maxOccurs}`) || max < Math.max(min, 1)) {
    throw new SchemaError(construct, `minOccurs="${minOccurs}" with maxOccurs="${maxOccurs}" is not supported`);
  }
  return [min, max];
}
