/** A name from the schema, as SQL spells it. Values never come this way: they are bound. */
export function sqlName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Hands out names that differ for SQLite, which ignores case. */
export class SqlNames {
  private readonly taken: Set<string>;

  constructor(reserved: readonly string[]) {
    this.taken = new Set(reserved.map((name) => name.toLowerCase()));
  }

  take(name: string): string {
    if (this.taken.has(name.toLowerCase())) return this.take(`${name}_`);
    this.taken.add(name.toLowerCase());
    return name;
  }
}
