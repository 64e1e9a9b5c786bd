import {
  type ErrorDetail,
  XmlBufferInputProvider,
  XmlDocument,
  XmlError,
  type XmlLibError,
  XsdValidator,
  xmlRegisterInputProvider,
} from 'libxml2-wasm';
import { type Construct, SchemaError } from './construct.js';
import { type SchemaFile, withLocations } from './globals.js';

// libxml2 gets the files that were read already, under names of their own, and so can open nothing else.
const provider = new XmlBufferInputProvider({});
xmlRegisterInputProvider(provider);

/** Refuses what is no valid XML Schema. The standard has hundreds of rules for that, and libxml2 knows them. */
export function assertValidSchema(files: ReadonlyMap<string, SchemaFile>): void {
  const paths = [...files.keys()];
  const aliasOf = (path: string): string => `part-${paths.indexOf(path)}`;
  const complain = (change: (file: SchemaFile) => SchemaFile): ErrorDetail | undefined =>
    // Every line keeps its number.
    complaintOf(
      [...files.values()].map((file) => '\n'.repeat(file.schema.line - 1) + withLocations(change(file), aliasOf)),
    );
  const complaint = complain((file) => file);
  if (!complaint) return;

  // libxml2 gives no line for facets that contradict each other. They are put back one by one until it complains.
  const facet = /^facet '(\w+)'/.exec(complaint.message)?.[1];
  const suspects = facet ? [...files.values()].flatMap(({ schema }) => constructsOf(schema, facet)) : [];
  const isCured = (count: number): boolean =>
    complain((file) => without(suspects.slice(count), file))?.message !== complaint.message;
  const named = {
    file: paths.find((path) => aliasOf(path) === complaint.file) ?? (paths[0] as string),
    line: complaint.line || 1,
  };
  const place = (complaint.line ? undefined : suspects.find((_, at) => !isCured(at + 1))) ?? named;
  const words = complaint.message.replaceAll('{http://www.w3.org/2001/XMLSchema}', 'xs:').trim();
  throw new SchemaError(place, `the schema is not valid: ${words}`);
}

function complaintOf(texts: string[]): ErrorDetail | undefined {
  const contents = texts.map((text) => Buffer.from(text));
  for (const [at, content] of contents.entries()) provider.addBuffer(`part-${at}`, content);
  let document: XmlDocument | undefined;
  try {
    document = XmlDocument.fromBuffer(contents[0] as Buffer, { url: 'part-0' });
    XsdValidator.fromDoc(document).dispose();
    return undefined;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    return (
      (error as XmlLibError).details?.find(({ level }) => level > 1) ?? {
        message: error.message,
        level: 2,
        line: 0,
        col: 0,
      }
    );
  } finally {
    document?.dispose();
    for (const at of contents.keys()) provider.removeBuffer(`part-${at}`);
  }
}

function constructsOf(construct: Construct, kind: string): Construct[] {
  return construct.kind === kind ? [construct] : construct.children.flatMap((child) => constructsOf(child, kind));
}

/** Blanks the empty elements among these constructs, so that all offsets stay. */
function without(constructs: Construct[], { schema, text }: SchemaFile): SchemaFile {
  const blank = (whole: string, { offset }: Construct): string =>
    whole.slice(0, offset) + whole.slice(offset).replace(/^<[^>]*\/>/, (tag) => tag.replace(/./g, ' '));
  return { schema, text: constructs.filter(({ file }) => file === schema.file).reduce(blank, text) };
}
