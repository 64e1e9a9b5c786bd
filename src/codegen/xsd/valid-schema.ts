import {
  type ErrorDetail,
  XmlBufferInputProvider,
  XmlDocument,
  XmlError,
  type XmlLibError,
  XsdValidator,
  xmlRegisterInputProvider,
} from 'libxml2-wasm';
import { describeAmbiguity } from './ambiguity.js';
import { type Construct, SchemaError } from './construct.js';
import { type Globals, type SchemaFile, withLocations } from './globals.js';

// libxml2 gets the files that were read already, under names of their own, and so can open nothing else.
const provider = new XmlBufferInputProvider({});
xmlRegisterInputProvider(provider);

/** Refuses what is no valid XML Schema. The standard has hundreds of rules for that, and libxml2 knows them. */
export function assertValidSchema(globals: Globals): void {
  const { files } = globals;
  for (const { schema } of files.values()) assertNoListInAll(schema);
  const paths = [...files.keys()];
  const complaint = complaintWithout([], files);
  if (!complaint) return;

  const file = paths.find((_, at) => aliasAt(at) === complaint.file) ?? (paths[0] as string);
  const culprit = complaint.line ? undefined : findFacet(complaint, files);
  const place = culprit ?? { file, line: complaint.line || 1 };
  const words = complaint.message.replaceAll('{http://www.w3.org/2001/XMLSchema}', 'xs:').trim();
  const ambiguity = words.includes('not determinist') ? ambiguityAt(place, globals) : undefined;
  throw new SchemaError(place, `the schema is not valid: ${ambiguity ?? words}`);
}

/** libxml2 gives the line on which a type's start tag ends, and several types may share that. */
function ambiguityAt({ file, line }: { file: string; line: number }, globals: Globals): string | undefined {
  const { schema } = globals.files.get(file) as SchemaFile;
  const types = constructsOf(schema, 'complexType').filter((type) => type.line <= line);
  return types.map((type) => describeAmbiguity(type, globals)).findLast(Boolean);
}

/** That is how anyone would add a list, and libxml2 says only that it is wrong. */
function assertNoListInAll(schema: Construct): void {
  const elements = constructsOf(schema, 'element').filter(({ parent }) => parent?.kind === 'all');
  const list = elements.find(({ attributes: { maxOccurs } }) => maxOccurs === 'unbounded' || Number(maxOccurs) > 1);
  if (!list) return;
  const { ref, name = ref, type, maxOccurs } = list.attributes;
  const declared = ref ? `ref="${ref}"` : `name="${name}" type="${type ?? '…'}"`;
  const entry = `<xs:element ${declared} minOccurs="0" maxOccurs="${maxOccurs}"/>`;
  const holder = `<xs:element name="${name}List" minOccurs="0"><xs:complexType><xs:sequence>${entry}</xs:sequence></xs:complexType></xs:element>`;
  const growth = 'validate --schema FILE --suggest --write DIR on such a document, which makes a repeated xs:choice';
  throw new SchemaError(
    list,
    `${name} has maxOccurs="${maxOccurs}", but XSD lets nothing repeat in an xs:all. Put the list in an element of its own: ${holder}. If your documents have no such element, take this line out and run ${growth}`,
  );
}

/** libxml2 gives no line for facets that contradict each other. They are put back one by one until it complains. */
function findFacet({ message }: ErrorDetail, files: ReadonlyMap<string, SchemaFile>): Construct | undefined {
  const kind = /^facet '(\w+)'/.exec(message)?.[1];
  if (!kind) return undefined;
  const suspects = [...files.values()].flatMap(({ schema }) => constructsOf(schema, kind));
  return suspects.find((_, at) => complaintWithout(suspects.slice(at + 1), files)?.message === message);
}

function complaintWithout(leftOut: Construct[], files: ReadonlyMap<string, SchemaFile>): ErrorDetail | undefined {
  const paths = [...files.keys()];
  const aliasOf = (path: string): string => aliasAt(paths.indexOf(path));
  const texts = Array.from(files.values(), (file) => {
    // Every line keeps its number.
    const linesAbove = '\n'.repeat(file.schema.line - 1);
    return linesAbove + withLocations(without(leftOut, file), aliasOf);
  });
  return complaintOf(texts);
}

function aliasAt(index: number): string {
  return `part-${index}`;
}

function complaintOf(texts: string[]): ErrorDetail | undefined {
  const contents = texts.map((text) => Buffer.from(text));
  for (const [at, content] of contents.entries()) provider.addBuffer(aliasAt(at), content);
  let document: XmlDocument | undefined;
  try {
    document = XmlDocument.fromBuffer(contents[0] as Buffer, { url: aliasAt(0) });
    XsdValidator.fromDoc(document).dispose();
    return undefined;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const detail = (error as XmlLibError).details?.find(({ level }) => level > 1);
    return detail ?? { message: error.message, level: 2, line: 0, col: 0 };
  } finally {
    document?.dispose();
    for (const at of contents.keys()) provider.removeBuffer(aliasAt(at));
  }
}

function constructsOf(construct: Construct, kind: string): Construct[] {
  const inner = construct.children.flatMap((child) => constructsOf(child, kind));
  return construct.kind === kind ? [construct, ...inner] : inner;
}

/** Blanks the empty elements among these constructs, so that all offsets stay. */
function without(constructs: Construct[], { schema, text }: SchemaFile): SchemaFile {
  const blank = (whole: string, { offset }: Construct): string =>
    whole.slice(0, offset) + whole.slice(offset).replace(/^<[^>]*\/>/, (tag) => tag.replace(/./g, ' '));
  return { schema, text: constructs.filter(({ file }) => file === schema.file).reduce(blank, text) };
}
