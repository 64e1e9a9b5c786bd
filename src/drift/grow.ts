import { SchemaError } from '../codegen/xsd/construct.js';
import type { ReadFile } from '../codegen/xsd/globals.js';
import { readSchema, type SchemaModel } from '../codegen/xsd/read-schema.js';
import { type Addition, Editor } from './editor.js';
import { type Pin, pinsFor } from './pins.js';
import { SchemaFiles } from './schema-files.js';
import type { Sighting, Site, Survey } from './survey.js';
import type { Markup } from './xsd-markup.js';

/** What to add to the schema for one unknown name. */
export interface Suggestion {
  kind: 'element' | 'attribute';
  name: string;
  /** How many files have it. */
  files: number;
  example: NonNullable<Sighting['example']>;
  /** The XSD type that it belongs in, and the file that declares this type. */
  type: string;
  schemaFile: string;
  /** Where in the type the declaration goes, or why there is none. */
  advice: string;
  declaration: string | null;
}

interface GrownSchema {
  model: SchemaModel;
  /** Reads its files, under their old paths. */
  read: ReadFile;
}

export interface Growth extends GrownSchema {
  suggestions: Suggestion[];
  /** Why a complex type was left as it was, by its name. */
  refusals: Map<string, string>;
}

/**
 * Grows a schema by all that a survey has seen, as far as that leaves it one that the generator takes. `takenNames` are
 * those of columns that stem from no declaration; a new declaration yields to them.
 */
export function grow(model: SchemaModel, survey: Survey, read: ReadFile, takenNames: readonly string[]): Growth {
  const refusals = new Map<Site, string>();
  const additions = new Map<Site, Addition[]>();

  function attempt(sites: Site[]): GrownSchema | SchemaError {
    const files = new SchemaFiles(model.globals);
    const editor = new Editor(model, survey, files, takenNames);
    // Inner declarations first, since the edit of an outer one may copy them.
    for (const site of sites.toReversed()) additions.set(site, editor.grow(site));
    try {
      return withOldNames(model, files, read);
    } catch (error) {
      if (error instanceof SchemaError) return error;
      throw error;
    }
  }

  const sites = [...survey.sites.values()];
  let grown = attempt(sites);
  if (grown instanceof SchemaError) {
    // One by one, so that a refusal costs only the type that causes it.
    const accepted: Site[] = [];
    for (const site of sites) {
      const result = attempt([...accepted, site]);
      if (result instanceof SchemaError) refusals.set(site, `The schema would be refused: ${result.reason}`);
      else accepted.push(site);
    }
    grown = attempt(accepted) as GrownSchema;
  }

  const suggestions = [...survey.sites].flatMap(([{ file }, site]) =>
    (additions.get(site) ?? []).map((addition) => toSuggestion(addition, site, file, refusals.get(site))),
  );
  const byTypeName = new Map<string, string>();
  for (const [{ type }, reason] of refusals) {
    if (type.form === 'complex') byTypeName.set(type.name, reason);
  }
  return { ...grown, suggestions, refusals: byTypeName };
}

/** Reads the changed files, and pins each name that has moved. A pin may move another name, hence the loop. */
function withOldNames(old: SchemaModel, files: SchemaFiles, readOld: ReadFile): GrownSchema {
  const [main] = old.globals.files.keys();
  const pinned = new Set<string>();
  for (;;) {
    const read = files.reader(readOld);
    const model = readSchema(main as string, read);
    const pins = pinsFor(old, model).filter((pin) => !pinned.has(placeOf(pin)));
    if (pins.length === 0) return { model, read };
    for (const pin of pins) {
      files.markupOf(pin.declaration).set({ [pin.mark]: pin.name });
      pinned.add(placeOf(pin));
    }
  }
}

function placeOf({ declaration, mark }: Pin): string {
  return `${declaration.file} ${declaration.offset} ${mark}`;
}

function toSuggestion(addition: Addition, site: Site, schemaFile: string, refusal: string | undefined): Suggestion {
  const { kind, name, advice, declaration } = addition;
  const { files, example } = site[kind === 'element' ? 'children' : 'attributes'].get(name) as Sighting;
  return {
    kind,
    name,
    files,
    example: example as Suggestion['example'],
    type: typeNameFor(addition, site),
    schemaFile,
    advice: refusal ?? advice,
    declaration: declaration && !refusal ? toPaste(declaration) : null,
  };
}

/** What a person pastes is that person's, and so has no marks. */
function toPaste(declaration: Markup): string {
  return declaration.copy().unmark().write('\n', '  ');
}

function typeNameFor({ kind }: Addition, { type, element, holder }: Site): string {
  if (type.form === 'complex') return type.source.attributes.name ?? type.name;
  // With its first child, a guess gets a type of its own, which is named after its place.
  return kind === 'element' && element.isGuess ? `${holder}/${element.name}` : holder;
}
