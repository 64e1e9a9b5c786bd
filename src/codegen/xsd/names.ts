import type { ComplexType, Named } from '../model.js';

/** Gives each type a name and an identifier that no other has. */
export class Names {
  private readonly names = new Set<string>();
  private readonly identifiers = new Set<string>();

  take(wanted: string): Named {
    const stem = wanted
      .replace('@', '')
      .replace(/(?:^|[^\p{L}\p{Nd}]+)(.?)/gu, (_, initial: string) => initial.toUpperCase())
      .replace(/[^\p{ID_Continue}]/gu, '')
      .replace(/^(?!\p{ID_Start})/u, 'T');
    return { name: unique(this.names, wanted, '#'), identifier: unique(this.identifiers, stem, '') };
  }
}

function unique(taken: Set<string>, stem: string, separator: string): string {
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = stem + separator + number;
  taken.add(name);
  return name;
}

/** Gives each property of a type a key that no other has. The older choose first, so that growing renames none. */
export function assignKeys({ text, attributes, children }: ComplexType): void {
  const names = new Set([...children, ...attributes].map(({ name }) => name));
  const taken = new Set(text ? [text.key] : []);
  for (const property of [...children, ...attributes].sort((a, b) => (a.round ?? 0) - (b.round ?? 0))) {
    const isElement = !attributes.includes(property);
    // A key such as "constructor" would seem to be present on every object.
    const isUnfit = (key: string): boolean =>
      key in Object.prototype || (key !== property.name && names.has(key)) || (isElement && taken.has(key));
    while (isUnfit(property.key)) property.key += '_';
    if (taken.has(property.key)) property.key = `@${property.name}`;
    taken.add(property.key);
  }
}
