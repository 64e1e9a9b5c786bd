import { execFileSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fixture, folderWith } from './support/files.js';

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const tool = (name) => resolve('node_modules/.bin', name);

const PROGRAM = `
import { existsSync } from 'node:fs';
import { ArmoryError, parseItem, readDump } from 'armory-item';
import * as xml from 'armory-item/xml';
let count = 0;
for await (const { items } of readDump(['many.xml'], { jobs: 2 })) count += items.length;
const schemas = ['armory.xsd', 'item-info.xsd', 'armory.schema.json'].map((name) => new URL(import.meta.resolve('armory-item/schema/' + name)));
console.log(parseItem('one.xml').name, xml.XmlElement.fromFile('one.xml').name, count, schemas.every(existsSync), xml.ArmoryError === ArmoryError);
`;
const TYPED = `
import { type Item, type Page, parseItem } from 'armory-item';
import { XmlElement } from 'armory-item/xml';
export const item: Item = parseItem(XmlElement.parse('<a/>').name);
// @ts-expect-error
export const page: Page = { lang: 1 };
`;

function pack() {
  const folder = folderWith();
  const [{ filename, files }] = JSON.parse(run('.', 'npm', 'pack', '--json', '--silent', '--pack-destination', folder));
  return { tarball: join(folder, filename), paths: files.map(({ path }) => path) };
}

test('the package holds only what users need, and its checkers have no complaint', () => {
  const { tarball, paths } = pack();
  const needed = /^(dist\/.*\.(js|d\.ts)|schema\/.*\.xsd|generated\/armory\.schema\.json|package\.json|README\.md)$/;
  expect(paths.filter((path) => !needed.test(path))).toEqual([]);
  expect(run('.', tool('publint'), '--strict', tarball)).toContain('All good');
  expect(run('.', tool('attw'), '--profile', 'esm-only', '--no-definitely-typed', tarball)).toContain(
    'armory-item/xml',
  );
});

test.each([
  ['npm pack', () => pack().tarball],
  ['a git URL of the last commit', () => `git+${pathToFileURL('.')}`],
])('installed from %s, everything works in plain Node', (_, source) => {
  const app = folderWith({
    'package.json': '{"type":"module"}',
    'one.xml': fixture('44006'),
    'many.xml': fixture('44006').repeat(3000),
    'program.js': PROGRAM,
    'typed.ts': TYPED,
  });
  run(app, 'npm', 'install', source());
  expect(run(app, process.execPath, 'program.js')).toBe('Obsidian Greathelm page 3000 true true\n');
  const command = join(app, 'node_modules/.bin/armory-item');
  expect(run(app, command, 'validate', '--jobs', '2', 'many.xml')).toContain('3,000 items without error; 0 errors');
  expect(run(app, command, 'show', 'one.xml')).toContain('Obsidian Greathelm');
  expect(run(app, tool('tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'typed.ts')).toBe('');
  expect(run(app, 'npm', 'ls', '--all', '--parseable')).not.toMatch(/ajv|esbuild|libxml2|txml|typescript/);
});
