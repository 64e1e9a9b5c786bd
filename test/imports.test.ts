import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const FOLDERS = 'issue xml documents decode codegen files element armory drift dump tables view cli'.split(' ');
const KNOW_THE_ARMORY = ['armory', 'dump', 'tables', 'view', 'cli'];
const NEED_NO_NODE = ['issue', 'xml', 'documents', 'decode', 'element', 'armory'];
const HELPERS = ['src/entry-of.js', 'src/libraries.cjs'];

const sourcesOf = (folder) =>
  readdirSync(`src/${folder}`, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join('src', folder, name))
    .map((file) => ({ file, text: readFileSync(file, 'utf8') }));
const importsOf = (folder) =>
  sourcesOf(folder).flatMap(({ file, text }) =>
    [...text.matchAll(/(?:^(?:import|export|\}).* from |import\()'(\.[^']*)'/gm)]
      .filter(() => !file.endsWith(`emit${sep}entry.ts`))
      .map(([, path]) => join(dirname(file), path).replaceAll(sep, '/')),
  );
const filesMatching = (folder, pattern) =>
  sourcesOf(folder)
    .filter(({ text }) => pattern.test(text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '')))
    .map(({ file }) => file);

test('every folder has its row', () => {
  const folders = readdirSync('src', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual(FOLDERS.toSorted());
});

test.each(FOLDERS)('%s imports only from the rows above it', (folder) => {
  const knowsTheArmory = KNOW_THE_ARMORY.includes(folder);
  const above = FOLDERS.slice(0, FOLDERS.indexOf(folder) + 1).filter((each) => knowsTheArmory || each !== 'armory');
  const allowed = [...above.map((each) => `src/${each}/`), ...HELPERS, ...(knowsTheArmory ? ['generated/'] : [])];
  expect(importsOf(folder)).not.toEqual([]);
  expect(importsOf(folder).filter((target) => !allowed.some((prefix) => target.startsWith(prefix)))).toEqual([]);
});

test.each(NEED_NO_NODE)('%s uses nothing of Node', (folder) => {
  expect(filesMatching(folder, /'node:|\bBuffer\b|\bprocess\.\w/)).toEqual([]);
});

test.each(['issue', 'xml', 'documents', 'decode', 'files', 'drift'])('%s names no Armory element', (folder) => {
  expect(filesMatching(folder, /itemTooltip|itemInfo|'page'/)).toEqual([]);
});

test.each(FOLDERS.filter((folder) => folder !== 'cli'))('%s neither prints nor sets an exit code', (folder) => {
  expect(filesMatching(folder, /console\.|process\.(stdout|stderr|exit)/)).toEqual([]);
});
