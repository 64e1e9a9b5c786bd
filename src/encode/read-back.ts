import { type Binding, type Field, type TypedObject, typeOfValue } from '../decode/binding.js';
import { check } from '../decode/check.js';
import type { KeptElement } from '../decode/kept.js';
import type { Schema } from '../decode/schema.js';
import { locateInTree } from '../decode/spot.js';
import { type Fault, fault } from '../issue/fault.js';
import { clip } from '../issue/printable.js';
import { buildTree } from '../xml/build-tree.js';
import { isNamespaceDeclaration } from '../xml/namespace.js';

/**
 * What goes wrong when the XML that was written for a tree is read again. Only that shows whether IDs are unique,
 * prefixes are declared, kept content fits its wildcard, and each text means the value that it was written for.
 */
export function faultsOfReadingBack(xml: string, tree: unknown, root: Field, schema: Schema): Fault[] {
  const { value, faults } = check(buildTree(xml), root, schema, true);
  if (faults.length === 0) return [...differences(tree, value, root, `/${root.name}`)];
  const located = locateInTree(faults, { text: xml, line: 1, column: 1 });
  // The caller has no text to look a line up in.
  return located.map((each) => ({ ...each, line: 0, column: 0 }));
}

/** What was not given may come back as a default, and that is no difference. */
function* differences(given: unknown, read: unknown, field: Field, path: string): Generator<Fault> {
  if (given === undefined) return;
  const type = typeOfValue(given, field);
  if (type?.text?.kind === 'any' && typeof given !== 'string') {
    yield* ofKeptElement(given as KeptElement, read, path);
  } else if (type?.complex && read) {
    yield* ofAttributes(given as TypedObject, read as TypedObject, type, path);
    yield* ofContent(given as TypedObject, read as TypedObject, type, path);
  } else {
    yield* ofValues(given, read, path);
  }
}

/** It is written as it stands, but comes back as plain text if it has no more than that. */
function* ofKeptElement(given: KeptElement, read: unknown, path: string): Generator<Fault> {
  if (typeof read === 'string') yield* ofValues(given.nodes.join(''), read, path);
  if (read === undefined) yield* ofValues(given, read, path);
}

function* ofAttributes(given: TypedObject, read: TypedObject, type: Binding, path: string): Generator<Fault> {
  for (const attribute of type.attributes.all) {
    const { key, name, wildcard } = attribute;
    if (!wildcard) {
      yield* differences(given[key], read[key], attribute, `${path}/@${name}`);
      continue;
    }
    const readKept = new Map(Object.entries(read[key] ?? {}));
    for (const [keptName, text] of Object.entries(given[key] ?? {})) {
      if (!isNamespaceDeclaration(keptName)) yield* ofValues(text, readKept.get(keptName), `${path}/@${keptName}`);
    }
  }
}

function* ofContent(given: TypedObject, read: TypedObject, type: Binding, path: string): Generator<Fault> {
  if (type.text) yield* ofValues(given.value, read.value, path);
  for (const child of type.children.all) {
    // Runs of text are written as they are, though two in a row come back as one.
    if (child === type.children.runs) continue;
    const { key, name } = child;
    if (!child.list) {
      yield* differences(given[key], read[key], child, `${path}/${name}`);
      continue;
    }
    const readEntries = (read[key] ?? []) as unknown[];
    for (const [at, entry] of ((given[key] ?? []) as unknown[]).entries()) {
      yield* differences(entry, readEntries[at], child, `${path}/${name}[${at + 1}]`);
    }
  }
}

function* ofValues(given: unknown, read: unknown, path: string): Generator<Fault> {
  const givenJson = JSON.stringify(given);
  const readJson = JSON.stringify(read);
  if (givenJson === readJson) return;
  const result = read === undefined ? 'another field' : clip(readJson);
  const message = `${path} is ${clip(givenJson)}, which the schema would read back as ${result}`;
  yield fault('invalid-value', message, { path });
}
