import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { compile } from '../../src/codegen/generate.js';
import { createCodec } from '../../src/runtime.js';
import './compile-once.js';
import { folderWith } from './files.js';

/** The built-in schema as it was released, for a test that needs one form of it. Users edit the one in schema/. */
export const FIXED_SCHEMA = resolve('test/released/stored/schema/armory.xsd');

const declarationsIn = (file) => readFileSync(file, 'utf8').replace(/<xs:documentation>.*?<\/xs:documentation>/gs, '');

/** Whether schema/ still holds that very schema, but for its documentation. */
export const IS_SCHEMA_UNEDITED = readdirSync(dirname(FIXED_SCHEMA)).every((name) => {
  const live = join('schema', name);
  return existsSync(live) && declarationsIn(live) === declarationsIn(join(FIXED_SCHEMA, '..', name));
});

/** The path of a copy of the fixed schema, with a `[from, to]` for each change. */
export function changedSchema(inArmory, inItemInfo = []) {
  const changed = (name, pairs) => {
    const xsd = readFileSync(join(FIXED_SCHEMA, '..', name), 'utf8');
    return [name, pairs.reduce((text, [from, to]) => text.replace(from, to), xsd)];
  };
  const files = [changed('armory.xsd', inArmory), changed('item-info.xsd', inItemInfo)];
  return join(folderWith(Object.fromEntries(files)), 'armory.xsd');
}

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
