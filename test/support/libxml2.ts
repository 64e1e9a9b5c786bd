import { readFileSync } from 'node:fs';
import { XmlDocument, XmlLibError, XsdValidator } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';

xmlRegisterFsInputProviders();

function accepts(xml, judge) {
  let document: XmlDocument | undefined;
  try {
    document = XmlDocument.fromBuffer(Buffer.from(xml));
    judge(document);
    return true;
  } catch (error) {
    if (error instanceof XmlLibError) return false;
    throw error;
  } finally {
    document?.dispose();
  }
}

/** libxml2's verdict on documents, given a schema file. */
export function libxml2With(schema) {
  const validator = XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(schema), { url: schema }));
  return (xml) => accepts(xml, (document) => validator.validate(document));
}

export const isValidForLibxml2 = libxml2With('schema/armory.xsd');
export const isWellFormedForLibxml2 = (xml) => accepts(xml, () => {});
