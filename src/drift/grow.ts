import type { Model } from '../codegen/model.js';
import { SchemaError } from '../codegen/xsd/construct.js';
import type { Globals, ReadFile } from '../codegen/xsd/globals.js';
import { readSchema } from '../codegen/xsd/read-schema.js';
import { decodeFile } from '../documents/source-document.js';
import { type Edit, Editor } from './editor.js';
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

export interface Growth {
  suggestions: Suggestion[];
  /** What the typed tree of a document that was valid will show. */
  changes: { name: string; type: string; change: string }[];
  /** Reads the files of the grown schema, under their old paths. */
  read: ReadFile;
}

/** Grows a schema by all that a survey has seen, as far as that leaves it one that the generator takes. */
export function grow(model: Model & { globals: Globals }, survey: Survey, read: ReadFile): Growth {
  const refusals = new Map<Site, string>();
  const edits = new Map<Site, Edit>();

  function attempt(sites: Site[]): ReadFile | SchemaError {
    const editor = new Editor(model, survey);
    // Inner declarations first, since the edit of an outer one may copy them.
    for (const site of sites.toReversed()) edits.set(site, editor.grow(site));
    const texts = new Map(editor.texts());
    const readGrown: ReadFile = (file) =>
      withSchemaText(read(file), model.globals.files.get(file)?.text, texts.get(file));
    try {
      readSchema([...model.globals.files.keys()][0] as string, readGrown);
      return readGrown;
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
    grown = attempt(accepted) as ReadFile;
  }

  const growth: Growth = { suggestions: [], changes: [], read: grown };
  for (const [{ file: schemaFile }, site] of survey.sites) {
    const { additions, changes } = edits.get(site) as Edit;
    const [type, refusal] = [nameOfSite(site), refusals.get(site)];
    for (const { kind, name, advice, declaration } of additions) {
      const { files, example } = site[kind === 'element' ? 'children' : 'attributes'].get(name) as Sighting;
      const text = declaration && !refusal ? toPaste(declaration) : null;
      const facts = { kind, name, files, example: example as Suggestion['example'], type, schemaFile };
      growth.suggestions.push({ ...facts, advice: refusal ?? advice, declaration: text });
    }
    const typeOf = (name: string): string => (name === site.element.name ? site.holder : type);
    if (!refusal) growth.changes.push(...changes.map(({ name, change }) => ({ name, type: typeOf(name), change })));
  }
  return growth;
}

/** What a person pastes is that person's, and so has no marks. */
function toPaste(declaration: Markup): string {
  const text = declaration.copy().write('\n', '  ');
  return text.replace(/ armory:\w+="\w+"/g, '');
}

function nameOfSite({ type, holder }: Site): string {
  return type.form === 'complex' ? (type.source.attributes.name ?? type.name) : holder;
}

/** A file with another `xs:schema` in it. It becomes UTF-8, which can hold any new name. */
export function withSchemaText(content: string | Uint8Array, old = '', text = old): string | Uint8Array {
  if (text === old) return content;
  const whole = typeof content === 'string' ? content : decodeFile(content);
  return whole.replace(/(<\?xml\s[^>]*encoding\s*=\s*["'])(?!utf-8)[^"']+/i, '$1UTF-8').replace(old, () => text);
}
