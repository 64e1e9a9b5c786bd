import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { armoryItem } from '../support/command.js';
import { folderWith, projectWith } from '../support/files.js';

// A program that follows the manual keeps working. To drop a name or a flag of these, say in CHANGELOG.md what to do.

const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
const MANUAL = ['README.md', ...pages.map((name) => `docs/${name}`)].map((page) => readFileSync(page, 'utf8')).join('');

const wordsOf = (text) => text.trim().split(/\s+/);
const isShown = (name) => new RegExp(`(?<![\\w-])${name}(?![\\w-])`).test(MANUAL);

const EXPORTS = wordsOf(`
  parseItem decodeItem decode validate encode toItem readDump itemToJson itemFromJson ArmoryError Item ItemJson Page
  Issue DumpEntry qualityNames bondingNames classNames slotNames triggerNames dropRateNames`);
const MEMBERS = {
  ArmoryError: 'code issues',
  Issue: 'code severity message path line column file',
  DumpEntry: 'file line kind items issues page',
  'NonNullable<Parameters<typeof decodeItem>[1]>': 'encoding maxBytes strict onIssue',
  'NonNullable<Parameters<typeof readDump>[1]>': 'encoding maxBytes strict onIssue jobs',
  'NonNullable<Parameters<typeof XmlElement.parse>[1]>':
    'encoding maxBytes strict onIssue ignoreCase trim entities line',
  'typeof XmlElement': 'parse parseAt fromFile fromStream readAll',
  XmlElement: `name content line children child childrenNamed parent nodes attributes hasByteOrderMark getString
    getInteger getFloat getBoolean getMapped setAttribute removeAttribute addChild removeChild toString writeTo`,
};
const COMMANDS = [
  '--help',
  '--version',
  'parse --encoding windows-1252 --max-bytes 100000 --jobs 1 --strict --format ndjson FILE',
  'parse --id 40503 --id 40503 --name tunic --schema SCHEMA --format json FILE',
  'parse --force --format csv --out OUT FILE',
  'parse --full --out OUT.json FILE',
  'validate --encoding windows-1252 --max-bytes 100000 --jobs 1 --max-warnings 0 --format json FILE',
  'validate --schema SCHEMA --suggest --write OUT FILE',
  'show --encoding windows-1252 --max-bytes 100000 --jobs 1 --strict --id 40503 --name tunic --html FILE',
  'show --force --out OUT.html FILE',
  'export --encoding windows-1252 --max-bytes 100000 --jobs 1 --strict --out OUT.sqlite FILE',
  'export --id 40503 --name tunic --schema SCHEMA --force --out OUT.db FILE',
  'export --out OUT.sqlite3 FILE',
  'export --out OUT.csv FILE',
  'codegen SCHEMA --out OUT --import-extension ts',
];

test('the names and flags of this file are all in the manual', () => {
  const flags = COMMANDS.join(' ').match(/--[\w-]+/g);
  const names = [...EXPORTS, ...Object.values(MEMBERS).flatMap(wordsOf), ...flags];
  expect(names.filter((name) => !isShown(name))).toEqual([]);
});

test('a program that uses those names compiles', () => {
  const uses = Object.entries(MEMBERS).map(
    ([type, members], at) => `export const members${at}: (keyof ${type})[] = ${JSON.stringify(wordsOf(members))};`,
  );
  const imports = [`import { ${EXPORTS} } from 'armory-item';`, "import { XmlElement } from 'armory-item/xml';"];
  const cwd = projectWith({ 'main.ts': [...imports, ...uses].join('\n') });
  const args = [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'main.ts'];
  expect(spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});

test.each(['armory.xsd', 'armory.schema.json', 'item.schema.json'])('armory-item/schema/%s is there', (name) => {
  const file = createRequire(join(projectWith(), 'main.js')).resolve(`armory-item/schema/${name}`);
  expect(readFileSync(file, 'utf8')).toMatch(/XMLSchema|json-schema/);
});

test.each(COMMANDS)('armory-item %s works', async (line) => {
  const places = { FILE: 'fixtures/40503.xml', SCHEMA: 'schema/armory.xsd', OUT: join(folderWith(), 'out') };
  const args = wordsOf(line).map((word) => word.replace(/FILE|SCHEMA|OUT/, (name) => places[name]));
  const { status, stderr } = await armoryItem(args);
  expect(status, stderr).toBe(0);
});
