import { dirname, join, normalize } from 'node:path';
import { type Construct, forbid, readConstructs, required, SchemaError } from './construct.js';

export type ReadFile = (file: string) => string | Uint8Array;

/** The named, top-level constructs of a schema and of all that it includes. */
export class Globals {
  readonly documentation: string[] = [];
  private readonly byName = new Map<string, Construct>();
  private readonly files = new Set<string>();
  private expanding = new Set<Construct>();

  constructor(
    file: string,
    private readonly read: ReadFile,
  ) {
    this.load(normalize(file), { file, line: 1 });
  }

  /** The main file's come first. */
  all(): Construct[] {
    return [...this.byName.values()];
  }

  find(space: string, name: string, from: Construct): Construct {
    const found = this.byName.get(`${space} ${name}`);
    if (!found) throw new SchemaError(from, `the ${space} ${name} is not declared`);
    return found;
  }

  /** What a construct's `ref` names; the construct itself where it has none. */
  follow(construct: Construct): Construct {
    const { ref } = construct.attributes;
    if (ref === undefined) return construct;
    forbid(construct, construct.kind === 'attribute' ? ['name', 'type'] : ['name', 'type', 'default'], 'beside ref');
    const [child] = construct.children;
    if (child) throw new SchemaError(child, `xs:${child.kind} is not supported inside a ref`);
    return this.find(construct.kind, ref, construct);
  }

  /** Runs `work`, refusing a construct that is defined through itself. */
  expand<Result>(construct: Construct, work: () => Result): Result {
    if (this.expanding.has(construct)) {
      throw new SchemaError(construct, `xs:${construct.kind} ${construct.attributes.name} is defined through itself`);
    }
    this.expanding.add(construct);
    const result = work();
    this.expanding.delete(construct);
    return result;
  }

  /** Runs `work` inside an element, through which a group may well come back to itself. */
  afresh<Result>(work: () => Result): Result {
    const outer = this.expanding;
    this.expanding = new Set();
    const result = work();
    this.expanding = outer;
    return result;
  }

  private load(file: string, from: { file: string; line: number }): void {
    if (this.files.has(file)) return;
    this.files.add(file);
    let content: string | Uint8Array;
    try {
      content = this.read(file);
    } catch (error) {
      throw new SchemaError(from, `${file} cannot be read: ${(error as Error).message}`);
    }
    const { children, documentation } = readConstructs(content, file);
    if (documentation) this.documentation.push(documentation);
    for (const child of children) if (child.kind !== 'include') this.add(child);
    for (const child of children) {
      if (child.kind === 'include') this.load(join(dirname(file), required(child, 'schemaLocation')), child);
    }
  }

  private add(construct: Construct): void {
    forbid(construct, ['ref', 'use', 'minOccurs', 'maxOccurs'], 'at the top level');
    const key = `${construct.kind.endsWith('Type') ? 'type' : construct.kind} ${required(construct, 'name')}`;
    if (this.byName.has(key)) throw new SchemaError(construct, `the ${key} is declared twice`);
    this.byName.set(key, construct);
  }
}
