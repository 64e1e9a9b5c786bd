import type { Construct } from './construct.js';
import type { Globals } from './globals.js';

/** libxml2 says of a type only that it is "not determinist". This names the declarations that may be the cause. */
export function describeAmbiguity(type: Construct, globals: Globals): string | undefined {
  const particles = particlesIn(type, globals, new Set());
  const suspects = particles.filter((one, at) => particles.some((other, its) => at !== its && canCompete(one, other)));
  if (suspects.length === 0) return undefined;
  const names = suspects.map((particle) => `${nameOf(particle)} on ${placeOf(particle, type)}`);
  const found = 'its content model is not determinist, since one element could match two declarations';
  return `${found}. Look at ${names.join(', ')}, and keep only one of the two`;
}

/** Its elements and wildcards, with those of its groups and of the type that it extends. */
function particlesIn(construct: Construct, globals: Globals, above: ReadonlySet<Construct>): Construct[] {
  if (construct.kind === 'element' || construct.kind === 'any') return [construct];
  if (above.has(construct)) return [];
  const inner = [...referredToBy(construct, globals), ...construct.children];
  return inner.flatMap((each) => particlesIn(each, globals, new Set([...above, construct])));
}

function referredToBy(construct: Construct, globals: Globals): Construct[] {
  const { ref, base } = construct.attributes;
  if (construct.kind === 'group' && ref) return [globals.follow(construct)];
  if (construct.kind === 'extension' && base && !base.startsWith('xs:')) return [globals.find('type', base, construct)];
  return [];
}

function canCompete(one: Construct, other: Construct): boolean {
  return one.kind === 'any' || other.kind === 'any' || nameOf(one) === nameOf(other);
}

function nameOf({ attributes }: Construct): string {
  return attributes.name ?? attributes.ref ?? 'xs:any';
}

function placeOf({ file, line }: Construct, type: Construct): string {
  return file === type.file ? `line ${line}` : `line ${line} of ${file}`;
}
