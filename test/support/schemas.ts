import { compile } from '../../src/codegen/generate.js';
import { createCodec } from '../../src/runtime.js';
import './compile-once.js';

export const schemaWith = (content) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${content}</xs:schema>`;

/** What `armory-item codegen` gives for a schema, without the files. */
export function codecFor(file, read) {
  const { table, validatorCode } = compile(file, read);
  return createCodec(table, new Function(validatorCode)());
}

export const XSI = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';

// Each of these declares the root element <r>.
export const typed = (type, rest = '') => `<xs:element name="r" type="xs:${type}" ${rest}/>`;
export const simple = (content) => `<xs:element name="r"><xs:simpleType>${content}</xs:simpleType></xs:element>`;
export const restricted = (base, ...facets) =>
  simple(
    `<xs:restriction base="xs:${base}">${facets.map((facet) => `<xs:${facet.replace(/=(.*)/, ' value="$1"')}/>`).join('')}</xs:restriction>`,
  );
export const complex = (content, rest = '') =>
  `<xs:element name="r" ${rest}><xs:complexType>${content}</xs:complexType></xs:element>`;
