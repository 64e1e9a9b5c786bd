/** A name from the schema, as SQL spells it. Values never come this way: they are bound. */
export function sqlName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
