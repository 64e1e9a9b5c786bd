import { dirname, isAbsolute, join, normalize } from 'node:path';
import { type Construct, readConstructs, required, SchemaError } from './construct.js';

const LOCATION = /(?<=\sschemaLocation\s*=\s*)("[^"]*"|'[^']*')/;

export type ReadFile = (file: string) => string | Uint8Array;

export interface SchemaFile {
  schema: Construct;
  /** The text of its `xs:schema`. */
  text: string;
}

/** The named, top-level constructs of a schema and of all that it includes. */
export class Globals {
  /** By path, the main file first. */
  readonly files = new Map<string, SchemaFile>();
  private readonly byName = new Map<string, Construct>();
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
    return ref === undefined ? construct : this.find(construct.kind, ref, construct);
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

  /** Runs `work` with nothing counted as being expanded: a group may hold an element that holds the group again. */
  insideElement<Result>(work: () => Result): Result {
    const outer = this.expanding;
    this.expanding = new Set();
    const result = work();
    this.expanding = outer;
    return result;
  }

  private load(file: string, from: { file: string; line: number }): void {
    if (this.files.has(file)) return;
    let content: string | Uint8Array;
    try {
      content = this.read(file);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EISDIR') throw new SchemaError(from, `${file} is a folder; expected the XSD file in it`);
      throw new SchemaError(from, `${file} cannot be read: ${message}`);
    }
    const found = readConstructs(content, file);
    this.files.set(file, found);
    const { children } = found.schema;
    for (const child of children) {
      if (child.kind !== 'include') this.add(child);
    }
    for (const child of children) {
      if (child.kind === 'include') this.load(pathOf(child), child);
    }
  }

  private add(construct: Construct): void {
    const key = `${construct.kind.endsWith('Type') ? 'type' : construct.kind} ${required(construct, 'name')}`;
    if (this.byName.has(key)) throw new SchemaError(construct, `the ${key} is declared twice`);
    this.byName.set(key, construct);
  }
}

/** The file that an `xs:include` names. */
export function pathOf(include: Construct): string {
  const location = required(include, 'schemaLocation');
  // One letter before the colon is a drive, and two slashes in front are a host.
  if (/^([a-z][a-z\d+.-]+:|[/\\]{2})/i.test(location)) {
    throw new SchemaError(include, `xs:include of ${location} is not supported: only paths of local files are read`);
  }
  const path = location.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
  );
  return isAbsolute(path) ? normalize(path) : join(dirname(include.file), path);
}

/** The text of an `xs:schema` whose includes name other places. */
export function withLocations({ schema, text }: SchemaFile, locationOf: (file: string) => string): string {
  const includes = schema.children.filter(({ kind }) => kind === 'include');
  let result = text;
  // From the end, so that the offsets still to come stay true.
  for (const include of includes.toReversed()) {
    const rest = result.slice(include.offset).replace(LOCATION, () => `"${locationOf(pathOf(include))}"`);
    result = result.slice(0, include.offset) + rest;
  }
  return result;
}
