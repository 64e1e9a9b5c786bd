import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { XMLParser } from 'fast-xml-parser';
import { XmlDocument, XmlElement, XsdValidator } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';
import { parse as txml } from 'txml/txml';
import { PARSER_OPTIONS } from '../../src/xml/build-tree.js';
import { type Contender, interleave, row } from './measure.js';

const DOCUMENTS_PER_ROUND = 1500;
const STOCK = 'stock fast-xml-parser, with its own check';

export async function perDocument(documents: string[]): Promise<void> {
  const { decodeItem } = await import(pathToFileURL('dist/index.js').href);
  xmlRegisterFsInputProviders();
  const schema = 'schema/armory.xsd';
  const validator = XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(schema), { url: schema }));
  const round = Array.from({ length: Math.ceil(DOCUMENTS_PER_ROUND / documents.length) }, () => documents).flat();

  const parser = new XMLParser(PARSER_OPTIONS);
  const timed =
    (read: (xml: string) => unknown): Contender =>
    () => {
      const started = performance.now();
      for (const xml of round) read(xml);
      return { milliseconds: (performance.now() - started) / round.length, megabytes: Number.NaN };
    };
  const medians = await interleave(21, {
    [STOCK]: timed((xml) => new XMLParser({ ignoreAttributes: false }).parse(xml, true)),
    decodeItem: timed(decodeItem),
    "the parser's preserveOrder result alone": timed((xml) => parser.parse(xml)),
    'libxml2-wasm: parse, validate, read the values': timed((xml) => {
      const document = XmlDocument.fromString(xml);
      validator.validate(document);
      valuesOf(document.root);
      document.dispose();
    }),
    'txml, the floor: it checks nothing': timed((xml) => txml(xml)),
  });

  console.log('Per document; ratio to stock');
  for (const [name, { milliseconds }] of Object.entries(medians)) {
    row(name, `${(milliseconds * 1000).toFixed(1)} µs`, milliseconds / medians[STOCK].milliseconds);
  }
}

function valuesOf(element: XmlElement): unknown {
  const children = [];
  for (let child = element.firstChild; child; child = child.next) {
    if (child instanceof XmlElement) children.push(valuesOf(child));
  }
  return [
    element.name,
    element.attrs.map(({ name, value }) => [name, value]),
    children.length > 0 ? children : element.content,
  ];
}
