import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { remove } from '../src/cli/remove.js';
import { BUILT, TUNIC, useClone } from './support/clone.js';
import { preloading } from './support/command.js';

const { clone, shell, edit, addLuck, codegen, makeFresh } = useClone();
const save = (file, text) => writeFileSync(join(clone, file), text);
const append = (file, text) => appendFileSync(join(clone, file), text);
const [, EXAMPLE, PRINTED] = /```js\n([^`]*)```\n\n```text\n([^`]*)```/.exec(readFileSync('README.md', 'utf8'));
const STACK = /^\s+at /m;

describe('code that imports armory-item', () => {
  test("in a fresh clone with the README's example in src/, npm start prints the Item", () => {
    makeFresh();
    save('src/rank.ts', EXAMPLE);
    expect(shell('npm start')).toMatchObject({ status: 0, stdout: TUNIC });
    expect(shell('npx tsx src/rank.ts').stdout).toBe(PRINTED);
  });

  test('is checked against the types of this run, and not those of the last build', () => {
    save('src/rank.ts', "import type { ItemTooltip } from 'armory-item';\nexport type Luck = ItemTooltip['luck'];");
    addLuck();
    expect(codegen()).toMatchObject(BUILT);
    shell('git checkout schema');
    expect(codegen().stderr).toContain('The XSD lacks luck, which is used in src/rank.ts:2');
  });

  test.each(['src/my-decoder', 'my-decoder'])('as a decoder in %s can be a part of the library', (folder) => {
    shell(`node dist/cli.js codegen schema/armory.xsd --out ${folder}`);
    save('src/mine.ts', `export { decode as decodeMine } from '../${folder}/index.js';`);
    append('src/index.ts', "export * from './mine.js';");
    save(
      'try.js',
      "import { decodeMine } from 'armory-item';\nconsole.log(decodeMine('<page lang=\"a\"/>').page.lang);",
    );
    remove(join(clone, 'dist'));
    expect(codegen()).toMatchObject(BUILT);
    expect(shell('node try.js').stdout).toBe('a\n');

    expect(codegen().stdout).toContain('up to date');
    append(`${folder}/table.ts`, '\n');
    expect(codegen()).toMatchObject(BUILT);
  });

  test("may import the package's other entries", () => {
    const imports = [
      "export { XmlElement } from 'armory-item/xml';",
      "export { default } from 'armory-item/schema/item.schema.json' with { type: 'json' };",
    ];
    save('src/rank.ts', imports.join('\n'));
    expect(codegen()).toMatchObject(BUILT);
  });

  test("is told where to go by the tests' rules about folders, and may go there", () => {
    const rules = () => shell('npm test -- test/imports');
    shell('node dist/cli.js codegen schema/armory.xsd --out src/my-decoder');
    save('src/armory/rank.ts', EXAMPLE);
    const { stderr } = rules();
    expect(stderr).toContain('Failed Tests 2');
    expect(stderr.match(/^AssertionError: .*can go anywhere outside src\//gm)).toHaveLength(2);
    shell('mv src/my-decoder src/armory/rank.ts .');
    expect(rules().status).toBe(0);
  });
});

describe('a compile error', () => {
  const addFields = () => edit('src/armory/item.ts', '  spirit: number;', '$& luck: number; fate: number;');
  const addMany = () =>
    save('src/mine.ts', Array.from('abcdefghijkl', (name) => `const ${name}: number = '';`).join('\n'));

  /** Gives what codegen says, which must hold each line that the compiler prints. */
  function refusal() {
    const { status, stderr } = codegen();
    const compiler = shell('npx tsc --pretty false').stdout.trimEnd().split('\n');
    expect(status).toBe(1);
    expect(stderr.split('\n')).toEqual(expect.arrayContaining(compiler));
    expect(stderr).not.toMatch(STACK);
    return stderr;
  }

  test.each([
    ["const x: number = 'a'", () => save('src/mine.ts', "const x: number = 'a';")],
    ['itemlevel', () => edit('src/view/html.ts', 'tooltip.itemLevel', 'tooltip.itemlevel')],
    ['luck, fate', addFields],
    ['src/mine.ts(12,7)', addMany],
    ['./absent.js', () => append('src/index.ts', "export * from './absent.js';")],
    ['TS1134', () => append('src/index.ts', 'const = 1;')],
    ...['the disk is full', 'quota exceeded', 'no space left'].map((words) => [
      words,
      () => save('src/mine.ts', `const x: 1 = '${words}';`),
    ]),
  ])('is passed on whole, with no word of the untouched XSD: %s', (named, slip) => {
    slip();
    const said = refusal();
    expect(said).toContain(named);
    expect(said).not.toMatch(/XSD|old schema/);
  });

  test('is whole beside an edit of the XSD too, which is not said to be the cause', () => {
    addLuck();
    addFields();
    addMany();
    edit('src/view/html.ts', 'tooltip.itemLevel', 'tooltip.itemlevel');
    const said = refusal();
    expect(said).toContain('luck, fate');
    expect(said).toContain('If that is the cause');
    expect(said).not.toContain('The XSD lacks');
  });

  test.each([
    ["only the XSD's documentation changes", () => edit('schema/armory.xsd', '<xs:documentation>', '$&A word.')],
    ['generated/ is missing', () => remove(join(clone, 'generated'))],
  ])('has no word of the XSD where %s', (_, change) => {
    change();
    save('src/mine.ts', "const x: number = 'a';");
    const { stderr } = codegen();
    expect(stderr).toContain('src/mine.ts(1,7)');
    expect(stderr).not.toContain('XSD');
  });

  test('is whole where the compiler also writes to standard error', () => {
    save('src/mine.ts', "const x: number = 'a';");
    save('crash.cjs', "if (process.argv[1]?.endsWith('tsc')) console.error('The compiler crashed.');");
    const { stderr } = codegen({ NODE_OPTIONS: preloading(join(clone, 'crash.cjs')) });
    expect(stderr).toContain('src/mine.ts(1,7)');
    expect(stderr).toContain('The compiler crashed.');
  });

  test('of the XSD is explained again by the next run', () => {
    edit('schema/armory.xsd', 'name="dps"', 'name="perSecond"');
    codegen();
    expect(codegen().stderr).toContain('The XSD lacks dps');
  });
});

test.each([
  ['the untouched XSD', () => {}],
  ['an edit of its documentation', () => edit('schema/armory.xsd', '<xs:documentation>', '$&A word.')],
])('an export that a slip in the source breaks is not blamed on %s', (_, change) => {
  change();
  edit('src/tables/tables-for.ts', /export function tablesFor.*/, "$& JSON.parse('');");
  const { status, stderr } = codegen();
  expect(status).toBe(1);
  expect(stderr).toMatch(/export would fail: .*JSON/);
  expect(stderr).not.toContain('XSD');
});

test('the sentence that ends the trial export can be reworded', () => {
  edit('src/cli/summary.ts', 'There is no ', 'We found no ');
  expect(codegen()).toMatchObject(BUILT);
});

describe('a failure of the build', () => {
  test.each([
    ['src/codegen/emit/names.ts', 'npm run -s codegen', '[][0].name'],
    ['src/codegen/emit/types.ts', 'npm run -s codegen -- --check', "throw new Error('a')"],
    ['scripts/build/folders.ts', 'npm start', 'Buffer.from(1 as never)'],
    ['scripts/build/swap.ts', 'npm test', 'undeclared()'],
  ])('shows its stack for a bug in %s, in %s', (file, command, bug) => {
    edit(file, /^export function .*\{$/m, `$& // @ts-ignore\n${bug};`);
    const { status, stderr } = shell(command);
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`^ +at .*${file}:\\d+`, 'm'));
  });

  test.each([
    ['a refused XSD', () => append('schema/armory.xsd', '<'), '', 'schema/armory.xsd:'],
    ['a slip in a flag', () => {}, '--chek', "Unknown option '--chek'"],
    ["the system's error", () => {}, '--out README.md/a', 'ENOTDIR'],
    ['a full disk under the output', () => {}, '--out mine > /dev/full', 'ENOSPC'],
    ['bad syntax in the generator', () => append('src/codegen/model.ts', 'const = 1;'), '', 'src/codegen/model.ts:'],
  ])('is one plain message for %s', (_, slip, flags, words) => {
    slip();
    const { status, stderr } = shell(`npm run -s codegen -- ${flags}`);
    expect(status).toBe(1);
    expect(stderr).toContain(words);
    expect(stderr).not.toMatch(STACK);
  });
});
