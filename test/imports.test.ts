import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const FOLDERS = 'issue xml documents decode encode codegen files element armory drift dump tables view cli'.split(' ');
const KNOW_THE_ARMORY = ['armory', 'dump', 'tables', 'view', 'cli'];
const NEED_NO_NODE = ['issue', 'xml', 'documents', 'decode', 'encode', 'element', 'armory'];
const HELPERS = ['src/byte-order-mark.js', 'src/entry-of.js', 'src/libraries.cjs', 'src/package-file.js'];

// Only for the rules that a user's own program or decoder is likely to meet.
const OWN_CODE = 'A file or a decoder of your own can go anywhere outside src/, where this rule does not hold';

const sourcesOf = (folder) =>
  readdirSync(`src/${folder}`, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join('src', folder, name))
    .map((file) => ({ file, text: readFileSync(file, 'utf8') }));
// The text of a generated file has imports of its own.
const isTemplate = (file) => file.endsWith(`emit${sep}entry.ts`);
const targetsOf = ({ file, text }) =>
  [...text.matchAll(/(?:^(?:import|export|\}).* from |import\()'(\.[^']*)'/gm)]
    .filter(() => !isTemplate(file))
    .map(([, path]) => join(dirname(file), path).replaceAll(sep, '/'));
const importsOf = (folder) => sourcesOf(folder).flatMap(targetsOf);
const filesMatching = (folder, pattern) =>
  sourcesOf(folder)
    .filter(({ text }) => pattern.test(text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '')))
    .map(({ file }) => file);

test('every folder has its row', () => {
  const folders = readdirSync('src', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const message = `A folder of the library needs a row here and in docs/architecture.md. ${OWN_CODE}`;
  expect(folders.map(({ name }) => name).sort(), message).toEqual(FOLDERS.toSorted());
});

test.each(FOLDERS)('%s imports only from the rows above it', (folder) => {
  const knowsTheArmory = KNOW_THE_ARMORY.includes(folder);
  const above = FOLDERS.slice(0, FOLDERS.indexOf(folder) + 1).filter((each) => knowsTheArmory || each !== 'armory');
  const allowed = [...above.map((each) => `src/${each}/`), ...HELPERS, ...(knowsTheArmory ? ['generated/'] : [])];
  expect(importsOf(folder)).not.toEqual([]);
  const forbidden = importsOf(folder).filter((target) => !allowed.some((prefix) => target.startsWith(prefix)));
  const rule = `src/${folder} may import only from ${allowed.join(', ')}. ${OWN_CODE}`;
  expect(forbidden, rule).toEqual([]);
});

test('no file imports itself by way of others, for its types either', () => {
  const moduleOf = (file) => file.replaceAll(sep, '/').replace(/\.ts$/, '.js');
  const imports = new Map(sourcesOf('.').map((source) => [moduleOf(source.file), targetsOf(source)]));
  const reachedFrom = (file) => {
    const reached = new Set(imports.get(file));
    for (const each of reached) {
      for (const next of imports.get(each) ?? []) reached.add(next);
    }
    return reached;
  };
  expect(reachedFrom('src/cli/main.js')).toContain('src/drift/place.js');
  const inCircles = [...imports.keys()].filter((file) => reachedFrom(file).has(file));
  expect(inCircles, 'These files import each other in a circle. Move what they share into a file of its own').toEqual(
    [],
  );
});

test('a library is imported only by the paths that it documents', () => {
  const rule = "A library's inner files may move in its next release. Import from the paths that it documents";
  expect(filesMatching('.', /from '[\w-]+\/(?:dist|lib|src)\/(?!standalone)/), rule).toEqual([]);
});

test.each(NEED_NO_NODE)('%s uses nothing of Node', (folder) => {
  const rule = `src/${folder} also runs in a browser, so it may not use Node's modules, Buffer or process. ${OWN_CODE}`;
  expect(filesMatching(folder, /'node:|\bBuffer\b|\bprocess\.\w/), rule).toEqual([]);
});

test.each(['issue', 'xml', 'documents', 'decode', 'encode', 'files', 'drift'])(
  '%s names no Armory element',
  (folder) => {
    const rule = `src/${folder} serves any schema, so the names of the Armory's elements belong in src/armory`;
    expect(filesMatching(folder, /itemTooltip|itemInfo|'page'/), rule).toEqual([]);
  },
);

test.each(FOLDERS.filter((folder) => folder !== 'cli'))('%s neither prints nor sets an exit code', (folder) => {
  const rule = `Only src/cli may print or set an exit code. ${OWN_CODE}`;
  expect(filesMatching(folder, /console\.|process\.(stdout|stderr|exit)/), rule).toEqual([]);
});

test.each(['.', '../scripts'])('src/%s does without the calls that fail on Windows outside ASCII', (folder) => {
  const rule =
    'rmSync and cpSync fail on Windows where a path is not ASCII. Use src/cli/remove.ts, or copy file by file';
  expect(filesMatching(folder, /\b(rm|cp)Sync\b/), rule).toEqual([]);
});
