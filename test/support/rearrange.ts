import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { remove } from '../../src/cli/remove.js';
import { schemaWith } from './schemas.js';

const NAMED_TYPE = /^ {2}<xs:(complexType|simpleType) name="[^>]*[^/]>.*?^ {2}<\/xs:\1>\n/gms;

/** The same schema, written otherwise: all types in one new file and in reverse, with another prefix and with CRLF. */
export function rearrange(folder) {
  const main = readFileSync(join(folder, 'armory.xsd'), 'utf8');
  const included = readFileSync(join(folder, 'item-info.xsd'), 'utf8');
  const types = (main + included).match(NAMED_TYPE);
  const rest = included.replace(NAMED_TYPE, '').replace(/^.*?<\/xs:annotation>|<\/xs:schema>/gs, '');
  const files = {
    'armory.xsd': main.replace(NAMED_TYPE, '').replace('"item-info.xsd"', '"types.xsd"'),
    'types.xsd': schemaWith(`\n${types.reverse().join('\n')}${rest}`),
  };
  remove(join(folder, 'item-info.xsd'));
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(folder, name), text.replace(/\bxs(?=[:=])/g, 'xsd').replaceAll('\n', '\r\n'));
  }
}
