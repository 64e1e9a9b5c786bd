import {
  XmlBufferInputProvider,
  XmlDocument,
  XmlError,
  type XmlLibError,
  XsdValidator,
  xmlRegisterInputProvider,
} from 'libxml2-wasm';
import { SchemaError } from './construct.js';
import { type SchemaFile, withLocations } from './globals.js';

// libxml2 gets the files that were read already, under names of their own, and so can open nothing else.
const provider = new XmlBufferInputProvider({});
xmlRegisterInputProvider(provider);

/** Refuses what is no valid XML Schema. The standard has hundreds of rules for that, and libxml2 knows them. */
export function judgeSchema(files: ReadonlyMap<string, SchemaFile>): void {
  const paths = [...files.keys()];
  const aliasOf = (path: string): string => `part-${paths.indexOf(path)}`;
  // Every line keeps its number.
  const contents = [...files.values()].map((file) =>
    Buffer.from('\n'.repeat(file.schema.line - 1) + withLocations(file, aliasOf)),
  );
  for (const [at, path] of paths.entries()) provider.addBuffer(aliasOf(path), contents[at] as Buffer);
  let document: XmlDocument | undefined;
  try {
    document = XmlDocument.fromBuffer(contents[0] as Buffer, { url: 'part-0' });
    XsdValidator.fromDoc(document).dispose();
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const { details = [] } = error as XmlLibError;
    const { file, line = 1, message } = details.find(({ level }) => level > 1) ?? { message: error.message };
    const words = message.replaceAll('{http://www.w3.org/2001/XMLSchema}', 'xs:').trim();
    const path = paths.find((each) => aliasOf(each) === file) ?? (paths[0] as string);
    throw new SchemaError({ file: path, line: Math.max(line, 1) }, `the schema is not valid: ${words}`);
  } finally {
    document?.dispose();
    for (const path of paths) provider.removeBuffer(aliasOf(path));
  }
}
