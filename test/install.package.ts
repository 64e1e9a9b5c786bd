import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import iconv from 'iconv-lite';
import { build as buildWithVite } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { remove } from '../src/cli/remove.js';
import { tarOf, zipOf } from './support/archives.js';
import { visit } from './support/chromium.js';
import { document, thrownBy, tooltip, upTo } from './support/documents.js';
import { fixture, folderWith } from './support/files.js';
import { canMount, onSmallDisk } from './support/small-disk.js';

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const tool = (name, folder = '.') => resolve(folder, 'node_modules/.bin', name);
const inCodePage = (encoding, name) =>
  iconv.encode(document(`<name>${name}</name>`).replace('UTF-8', encoding), encoding);

const CODE_PAGES = [
  ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((number) => `windows-${number}`),
  ...'ibm866 koi8-r koi8-u macintosh gbk gb18030 big5 euc-jp shift_jis euc-kr'.split(' '),
];

const DATA = {
  'one.xml': fixture('44006'),
  'dump/many.xml': fixture('44006').repeat(3000),
  'dump/a.zip': zipOf({ 'a.xml': inCodePage('EUC-KR', '똠') }),
  'dump/b.tgz': gzipSync(tarOf({ 'b.xml': tooltip('<name>&#65;</name><armour/>') })),
};
const PROGRAM = `
import { ArmoryError, parseItem, readDump } from 'armory-item';
import * as xml from 'armory-item/xml';
async function main() {
  const names = [];
  for await (const { items } of readDump(['dump'], { jobs: 2 })) names.push(items[0].name);
  console.log(parseItem('one.xml').name, xml.XmlElement.fromFile('one.xml').name, names.length, names[0], names[1], xml.ArmoryError === ArmoryError);
}
main();
`;
const PRINTED = 'Obsidian Greathelm page 3002 똠 A true\n';
const TYPED = `
import { type Item, type Page, parseItem } from 'armory-item';
import { XmlElement } from 'armory-item/xml';
export const item: Item = parseItem(XmlElement.parse('<a/>').name);
// @ts-expect-error
export const page: Page = { lang: 1 };
`;

const home = mkdtempSync(join(tmpdir(), 'armory-'));
const app = join(home, 'app');
const command = tool('armory-item', app);
let tarball: string;
let paths: string[];

function put(folder, files) {
  cpSync(folderWith(files), folder, { recursive: true });
}

beforeAll(() => {
  const [{ filename, files }] = JSON.parse(run('.', 'npm', 'pack', '--json', '--silent', '--pack-destination', home));
  [tarball, paths] = [join(home, filename), files.map(({ path }) => path)];
}, 600_000);
afterAll(() => remove(home));

test('the package holds what users need, the manual too, and its checkers have no complaint', () => {
  const needed =
    /^(dist\/.*\.(c?js|d\.ts|txt)|schema\/.*\.(xsd|json)|docs\/.*|generated\/armory\.schema\.json|package\.json|(README|CHANGELOG)\.md)$/;
  expect(paths.filter((path) => !needed.test(path))).toEqual([]);
  const links = Array.from(readFileSync('README.md', 'utf8').matchAll(/\]\(([^)#]+)/g), ([, link]) => link);
  expect(paths).toEqual(expect.arrayContaining(links));
  expect(run('.', tool('publint'), '--strict', tarball)).toContain('All good');
  expect(
    run(
      '.',
      tool('attw'),
      '--ignore-rules',
      'cjs-resolves-to-esm',
      '--exclude-entrypoints',
      'schema/armory.schema.json',
      '--no-definitely-typed',
      tarball,
    ),
  ).toContain('armory-item/xml');
});

test('in a fresh clone, codegen is enough for an import, and again after an edit of the XSD', () => {
  const clone = join(home, 'clone');
  run(home, 'git', 'clone', '--quiet', resolve('.'), clone);
  const program = `import { validate } from 'armory-item';
    console.log(['${tooltip('<luck>3</luck>')}', '<luck>3</luck>'].map((xml) => validate(xml)[0]?.code).join());`;
  const afterCodegen = () => {
    expect(run(clone, 'npm', 'run', 'codegen')).toMatch(/\nbuilt dist/);
    return run(clone, process.execPath, '--input-type=module', '-e', program);
  };
  expect(afterCodegen()).toBe('unknown-name,wrong-document\n');

  const schema = join(clone, 'schema/armory.xsd');
  const edited = readFileSync(schema, 'utf8').replace(
    '<xs:element name="page"',
    '<xs:element name="luck" type="xs:int"/>$&',
  );
  writeFileSync(schema, edited.replace('<xs:all>', '$&<xs:element ref="luck" minOccurs="0"/>'));
  expect(afterCodegen()).toBe(',wrong-document\n');
  expect(readFileSync(join(clone, 'generated/types.ts'), 'utf8')).toContain('  luck?: number;');
  expect(run(clone, 'npm', 'start', '--', 'validate', 'fixtures/40503.xml')).toContain('1 item without error');
});

test('installed from a git URL of the last commit, it works', () => {
  const folder = folderWith({ 'package.json': '{"type":"module"}', 'program.js': PROGRAM, ...DATA });
  run(folder, 'npm', 'install', '--allow-git=all', `git+${pathToFileURL('.')}`);
  expect(run(folder, process.execPath, 'program.js')).toBe(PRINTED);
});

describe('installed from its tarball', () => {
  test('the library, its types, its schemas and the command work in plain Node', () => {
    put(app, { 'package.json': '{"type":"module"}', 'program.js': PROGRAM, 'typed.ts': TYPED, ...DATA });
    run(app, 'npm', 'install', tarball);
    expect(run(app, 'npm', 'ls', '--all', '--parseable')).not.toMatch(/esbuild|txml|typescript/);
    expect(run(app, process.execPath, 'program.js')).toBe(PRINTED);
    const resolves = `['armory.xsd', 'item-info.xsd', 'armory.schema.json'].map((name) => require.resolve('armory-item/schema/' + name)).length`;
    expect(run(app, process.execPath, '-p', resolves)).toContain('3');
    expect(run(app, command, 'validate', '--jobs', '2', 'dump/many.xml')).toContain(
      '3,000 items without error; 0 errors',
    );
    expect(run(app, command, 'show', 'one.xml')).toContain('Obsidian Greathelm');
    expect(run(app, tool('tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'typed.ts')).toBe('');
  });

  test('values stay whole in a worker, in JSON, from fetch and in a comparison', () => {
    const program = `import assert from 'node:assert';
      import { once } from 'node:events';
      import { readFileSync } from 'node:fs';
      import { createRequire } from 'node:module';
      import { Worker } from 'node:worker_threads';
      import { Ajv } from 'ajv';
      import { classNames, decodeItem, itemFromJson, itemToJson, parseItem } from 'armory-item';
      import { XmlElement } from 'armory-item/xml';
      const worker = new Worker(\`import('armory-item').then(({ parseItem }) =>
        require('node:worker_threads').parentPort.postMessage(parseItem('set.xml')))\`, { eval: true });
      const json = JSON.parse(JSON.stringify(itemToJson((await once(worker, 'message'))[0])));
      const schema = createRequire(import.meta.url)('armory-item/schema/item.schema.json');
      console.log(itemFromJson(json).itemSet.bonuses.get(2), new Ajv().validate(schema, json), classNames[json.classId]);
      console.log(decodeItem(await new Response(readFileSync('one.xml')).arrayBuffer()).id);
      assert.throws(() => parseItem(readFileSync('one.xml', 'utf8')), /decodeItem/);
      assert.throws(() => decodeItem(new Response('')), /is a Response/);
      assert.throws(() => decodeItem(readFileSync('latin1.xml', 'utf8')), /pass the bytes/);
      assert.notDeepStrictEqual(XmlElement.parse('<a>1</a>'), XmlElement.parse('<a>2</a>'));
      assert.deepStrictEqual(XmlElement.parse('<a>1</a>'), XmlElement.parse('<a>1</a>', { line: 5 }));
      console.log(XmlElement.parse('<a b="1"/>'), XmlElement.parse('<a/>', { line: 5 }).line);`;
    put(app, { 'whole.js': program, 'set.xml': fixture('set'), 'latin1.xml': inCodePage('ISO-8859-1', 'Gürtel') });
    expect(run(app, process.execPath, 'whole.js')).toBe(
      '+20 Fire Resistance. true Armor\n44006\nXmlElement <a b="1"/> 5\n',
    );
  });

  test.skipIf(process.platform !== 'linux')('the command writes its files, under a stand-in for Windows', () => {
    const folder = folderWith({ 'a.xml': tooltip('<name>Шлем</name><unheardOf/>') + fixture('info/cleaver') });
    const likeWindows = (...args) =>
      run(folder, process.execPath, '--require', resolve('test/support/like-windows.cjs'), command, ...args, 'a.xml');
    likeWindows('parse', '--out', 'a.csv');
    likeWindows('show', '--out', 'a.html');
    likeWindows('export', '--name', 'шлем', '--out', 'a.db');
    expect(thrownBy(() => likeWindows('validate', '--suggest', '--write', 'mine'))).toMatchObject({ stderr: '' });
    expect(readdirSync(folder).sort()).toEqual(['a.csv', 'a.db', 'a.html', 'a.xml', 'mine']);
    for (const name of ['a.csv', 'a.html', 'a.db']) expect(readFileSync(join(folder, name), 'utf8')).toContain('Шлем');
    expect(readFileSync(join(folder, 'a.db'), 'utf8')).not.toMatch(/iif\(|Cleaver/);
  });

  test.skipIf(process.platform === 'win32')(
    'the command fills a pipe that does not block, with a stand-in for Bun',
    () => {
      // Node makes the pipe non-blocking for its socket. Bun does too, but gives a stream that is no socket.
      const likeBun = `const { fd } = process.stdout;
        Object.defineProperty(process, 'stdout', { value: Object.assign(new (require('node:stream').PassThrough)(), { fd }) });`;
      put(app, { 'like-bun.cjs': likeBun });
      const script = '"$0" --require ./like-bun.cjs "$1" parse dump/many.xml | (sleep 2; wc -l)';
      expect(run(app, 'sh', '-c', script, process.execPath, command).trim()).toBe('3000');
    },
  );

  test.skipIf(!canMount)('a full disk leaves no file', () => {
    const stderr = 'armory-item: a.db was not written: disk I/O error\n';
    expect(onSmallDisk(command, 'export', 'a.db')).toMatchObject({ stdout: '', stderr });
  });

  test.skipIf(!process.env.NODE_24)('and under Node 24', () => {
    const node = resolve(process.env.NODE_24);
    expect(run(app, node, '--version')).toMatch(/^v24\./);
    expect(run(app, node, 'program.js')).toBe(PRINTED);
    run(
      app,
      node,
      command,
      'export',
      '--schema',
      'node_modules/armory-item/schema/armory.xsd',
      'dump',
      '--out',
      'items.csv',
    );
    expect(readFileSync(join(app, 'items.csv'), 'utf8').split('\n')).toHaveLength(3004);

    run(app, command, 'codegen', resolve('test/codegen/library.xsd'), '--out', 'direct', '--import-extension', 'ts');
    put(app, {
      'direct/main.ts':
        "import { type RootDocument, encode } from './index.ts';\nconst shelf: RootDocument = { shelf: { book: [{ title: 'Ash', editor: 'a' }] } };\nconsole.log(encode(shelf));",
    });
    expect(run(app, node, 'direct/main.ts')).toContain('<title>Ash</title>');
    expect(
      run(
        app,
        tool('tsc'),
        '--noEmit',
        '--strict',
        '--module',
        'nodenext',
        '--allowImportingTsExtensions',
        'direct/main.ts',
      ),
    ).toBe('');
  });

  test('a schema grows, validates, and gives a decoder for a strict project with TypeScript 5', () => {
    const compilerOptions = {
      ...{
        strict: true,
        noUnusedLocals: true,
        noUncheckedIndexedAccess: true,
        exactOptionalPropertyTypes: true,
        verbatimModuleSyntax: true,
      },
      ...{ module: 'nodenext', target: 'es2022', declaration: true, types: [], rootDir: 'src', outDir: 'built' },
    };
    put(app, {
      'changed/a.xml': document('<luck>3</luck>'),
      'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
      'src/main.ts': `import { decode, encode, validate } from './armory/index.js';
        import * as library from './library/index.js';
        const { page } = decode(\`${document('<luck>3</luck>')}\`);
        const luck: number | undefined = page?.itemTooltips?.itemTooltip?.[0]?.luck;
        console.log(luck, validate(encode({ itemTooltip: { luck: 4 } })), library.validate('<shelf/>')[0]?.code);
        // @ts-expect-error
        export const wrong = () => encode({ itemTooltip: { luck: 'x' } });`,
    });
    expect(() => run(app, command, 'validate', '--suggest', '--write', 'mine', 'changed')).toThrow();
    expect(run(app, command, 'validate', '--schema', 'mine/armory.xsd', 'changed')).toContain('0 errors');
    run(app, command, 'codegen', 'mine/armory.xsd', '--out', 'src/armory');
    run(app, command, 'codegen', resolve('test/codegen/library.xsd'), '--out', 'src/library');
    expect(run(app, command, 'codegen', 'mine/armory.xsd', '--out', 'src/armory', '--check')).toBe('');
    run(app, 'npm', 'install', 'typescript@5');
    expect(run(app, tool('tsc', app))).toBe('');
    expect(run(app, process.execPath, 'built/main.js')).toBe('3 [] missing\n');
  });

  test.each(['5.0', '5.1', '5'])(
    'a decoder works with TypeScript %s, in an ES module project and in a CommonJS one',
    (version) => {
      const folder = folderWith({
        'package.json': '{}',
        'esm/package.json': '{"type":"module"}',
      });
      run(folder, 'npm', 'install', tarball, `typescript@${version}`);
      const main = `import { decode, encode } from './index.js';
      import { decodeItem } from 'armory-item';
      import { XmlElement } from 'armory-item/xml';
      const { shelf } = decode(encode({ shelf: { book: [{ title: '🗡🗡', editor: 'a' }] } }));
      console.log(shelf?.book?.[0]?.editor, decodeItem('${tooltip()}').id, XmlElement.parse('<b/>').name);`;
      const projects = {
        esm: ['nodenext'],
        bundled: ['esnext', '--moduleResolution', 'bundler', '--noEmit'],
        cjs: ['commonjs'],
      };
      for (const [project, settings] of Object.entries(projects)) {
        run(folder, command, 'codegen', resolve('test/codegen/library.xsd'), '--out', project);
        writeFileSync(join(folder, project, 'main.ts'), main);
        expect(
          run(
            folder,
            tool('tsc', folder),
            '--strict',
            '--target',
            'es2018',
            '--module',
            ...settings,
            `${project}/main.ts`,
          ),
        ).toBe('');
        if (project !== 'bundled') expect(run(folder, process.execPath, `${project}/main.js`)).toBe('a 7 b\n');
      }
    },
  );

  test("Jest's ESM mode reads code pages, UTF-16 and gzip", () => {
    const program = `import { parseItem } from 'armory-item';
      test('names', () => expect(['a.xml', 'b.xml', 'c.gz'].map((file) => parseItem(file).name)).toEqual(['똠', '잿', 'd’Öl']));`;
    const folder = folderWith({
      'package.json': '{"type":"module"}',
      'a.test.js': program,
      'a.xml': inCodePage('EUC-KR', '똠'),
      'b.xml': inCodePage('UTF-16BE', '잿'),
      'c.gz': gzipSync(inCodePage('windows-1252', 'd’Öl')),
    });
    run(folder, 'npm', 'install', tarball, 'jest@30');
    const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--json'];
    expect(JSON.parse(run(folder, process.execPath, ...jest))).toMatchObject({ success: true, numPassedTests: 1 });
  });

  test('a minified bundle of decodeItem is at most 360 kB, and reads every code page in Chromium', async () => {
    const entry = join(app, 'small.js');
    writeFileSync(entry, "import { decodeItem } from 'armory-item'; window.decodeItem = decodeItem;");
    const folder = folderWith({ 'index.html': '<meta charset="utf-8"><script src="bundle.js"></script>' });
    await build({ entryPoints: [entry], bundle: true, minify: true, outfile: join(folder, 'bundle.js') });
    expect(statSync(join(folder, 'bundle.js')).size).toBeLessThanOrEqual(360_000);

    const letters = [...'éÖ’őŞШїΩאعก똠잿灰燼表ゾ'];
    const cases = CODE_PAGES.map((encoding) => {
      const name = `a${letters.filter((letter) => iconv.decode(iconv.encode(letter, encoding), encoding) === letter).join('')}`;
      return { encoding, name, bytes: [...iconv.encode(tooltip(`<name>${name}</name>`), encoding)] };
    });
    const { page } = await visit(join(folder, 'index.html'));
    const read = (all) =>
      all.map(({ encoding, bytes }) => [encoding, window.decodeItem(Uint8Array.from(bytes), { encoding }).name]);
    expect(await page.evaluate(read, cases)).toEqual(cases.map(({ encoding, name }) => [encoding, name]));
  });

  test.each(['esm', 'cjs'])('a bundle for Node as %s runs away from node_modules', async (format) => {
    const folder = folderWith(DATA);
    const outfile = join(folder, format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
    const { warnings } = await build({
      entryPoints: [join(app, 'program.js')],
      bundle: true,
      platform: 'node',
      format,
      outfile,
    });
    expect([warnings, run(folder, process.execPath, outfile)]).toEqual([[], PRINTED]);
  });

  const buildWithWebpack = (entry, path, target) =>
    promisify(webpack)({
      mode: 'production',
      optimization: { minimize: false },
      target,
      entry,
      output: { path, filename: 'bundle.js' },
    });

  test.each(['the package', 'no package', "a package without its worker's libraries"])(
    'a bundle for Node by webpack reads a large folder, with %s where it was built',
    async (state) => {
      const project = folderWith({ 'program.mjs': PROGRAM });
      const modules = join(project, 'node_modules');
      cpSync(join(app, 'node_modules'), modules, { recursive: true });
      const files = upTo(3000).map((id) => [`dump/x${id}.xml`, tooltip('', id)]);
      const folder = folderWith({ ...DATA, ...Object.fromEntries(files) });
      const stats = await buildWithWebpack(join(project, 'program.mjs'), folder, 'node');
      expect(stats.toJson()).toMatchObject({ errors: [], warnings: [] });
      if (state !== 'the package') remove(join(modules, 'fast-xml-parser'));
      if (state === 'no package') remove(modules);
      expect(run(folder, process.execPath, 'bundle.js')).toBe(PRINTED.replace('3002', '6002'));
    },
  );

  const bundlers = {
    webpack: (entry, folder) => buildWithWebpack(entry, folder, 'web'),
    esbuild: (entry, folder) => build({ entryPoints: [entry], bundle: true, outfile: join(folder, 'bundle.js') }),
    Vite: (input, outDir) =>
      buildWithVite({
        root: app,
        logLevel: 'error',
        build: { outDir, rollupOptions: { input, output: { format: 'iife', entryFileNames: 'bundle.js' } } },
      }),
  };

  test.each(Object.keys(bundlers))('a bundle for a browser by %s runs in Chromium', async (bundler) => {
    const pages = [
      inCodePage('windows-1252', 'd’Öl'),
      inCodePage('EUC-KR', '똠'),
      inCodePage('macintosh', 'Épée'),
      iconv.encode(document('<name>잿</name>'), 'utf16le', { addBOM: true }),
    ];
    const entry = join(app, 'web.js');
    writeFileSync(
      entry,
      `import { decode, decodeItem, encode, parseItem, qualityNames, readDump, toItem, validate } from 'armory-item';
      import { XmlElement } from 'armory-item/xml';
      const failure = (act) => { try { act(); } catch (error) { return error.message; } };
      window.results = {
        node: [typeof window.Buffer, typeof window.process],
        names: ${JSON.stringify(pages.map((bytes) => [...bytes]))}.map((bytes) => decodeItem(Uint8Array.from(bytes)).name),
        quality: qualityNames[toItem(decode(encode({ itemTooltips: { itemTooltip: [{ overallQualityId: 4 }] } })).itemTooltips.itemTooltip[0]).quality],
        issues: ['<page>', '<itemTooltip><id>1</id><armour/></itemTooltip>'].map((xml) => validate(xml)[0].message),
        element: XmlElement.parse('<a b="&#49;"/>').getInteger('b'),
        files: [() => parseItem('a'), () => readDump(['a']), () => XmlElement.fromFile('a')].map(failure),
      };`,
    );
    const folder = folderWith({ 'index.html': '<meta charset="utf-8"><script src="bundle.js"></script>' });
    await bundlers[bundler](entry, folder);
    const { page, events } = await visit(join(folder, 'index.html'));
    expect(events).toHaveLength(2);
    expect(await page.evaluate(() => window.results)).toEqual({
      node: ['undefined', 'undefined'],
      names: ['d’Öl', '똠', 'Épée', '잿'],
      quality: 'Epic',
      issues: [expect.stringContaining('cut off'), expect.stringContaining('did you mean armor?')],
      element: 1,
      files: Array(3).fill(expect.stringContaining('reads files, which a browser cannot')),
    });
  });
});
