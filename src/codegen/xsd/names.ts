import type { ComplexType, Named, Property } from '../model.js';
import type { Construct } from './construct.js';

/** Gives each type a name and an identifier that no other has. */
export class Names {
  private readonly names = new Set<string>();
  private readonly identifiers = new Set<string>();
  private readonly reserved = new Set<string>();

  /** Sets identifiers aside for the types that are pinned to them. */
  reserve(pinned: string[]): void {
    for (const identifier of pinned) {
      if (this.identifiers.has(identifier) || identifier !== toIdentifier(identifier)) continue;
      this.identifiers.add(identifier);
      this.reserved.add(identifier);
    }
  }

  take(wanted: string, pinned = ''): Named {
    const name = unique(this.names, wanted, '#');
    if (!this.reserved.has(pinned)) return { name, identifier: unique(this.identifiers, toIdentifier(wanted), '') };
    this.reserved.delete(pinned);
    return { name, identifier: pinned };
  }
}

export function pinnedTypeNames({ attributes, children }: Construct): string[] {
  const own = attributes['armory:typeName'];
  const inner = children.flatMap(pinnedTypeNames);
  return own === undefined ? inner : [own, ...inner];
}

function toIdentifier(name: string): string {
  return name
    .replace('@', '')
    .replace(/(?:^|[^\p{L}\p{Nd}]+)(.?)/gu, (_, initial: string) => initial.toUpperCase())
    .replace(/[^\p{ID_Continue}]/gu, '')
    .replace(/^(?!\p{ID_Start})/u, 'T');
}

function unique(taken: Set<string>, stem: string, separator: string): string {
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = stem + separator + number;
  taken.add(name);
  return name;
}

/** Gives each property of a type a key that no other has. The older choose first, so that growing renames none. */
export function assignKeys({ text, attributes, children }: ComplexType): void {
  const properties = [...children, ...attributes].sort((a, b) => (a.round ?? 0) - (b.round ?? 0));
  const names = new Set(properties.map(({ name }) => name));
  const taken = new Set(text ? [text.key] : []);
  const unpinned: Property[] = [];
  for (const property of properties) {
    const pinned = pinnedKeyOf(property);
    if (pinned === undefined || taken.has(pinned)) {
      unpinned.push(property);
    } else {
      property.key = pinned;
      taken.add(pinned);
    }
  }
  for (const property of unpinned) {
    const isElement = !attributes.includes(property);
    // A key such as "constructor" would seem to be present on every object.
    const isUnfit = (key: string): boolean =>
      key in Object.prototype || (key !== property.name && names.has(key)) || (isElement && taken.has(key));
    while (isUnfit(property.key)) property.key += '_';
    if (taken.has(property.key)) property.key = `@${property.name}`;
    taken.add(property.key);
  }
}

/** Only a key that the property could have been given counts. */
function pinnedKeyOf({ name, declaration }: Property): string | undefined {
  const key = declaration?.attributes['armory:key'];
  if (key === undefined || key in Object.prototype) return undefined;
  const isPadded = key.startsWith(name) && /^_*$/.test(key.slice(name.length));
  return isPadded || key === `@${name}` ? key : undefined;
}
