import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Ajv } from 'ajv';
import { parse as parseCsv } from 'csv-parse/sync';
import { extract } from 'tar';
import { describe, expect, test } from 'vitest';
import { SchemaError } from '../src/codegen/xsd/construct.js';
import {
  decode,
  decodeItem,
  encode,
  itemFromJson,
  itemToJson,
  parseItem,
  readDump,
  toItem,
  validate,
} from '../src/index.js';
import { armoryItem, armoryItemProcess, jsonLinesOf } from './support/command.js';
import { codesOf, collect } from './support/documents.js';
import { folderWith, xmlFilesIn } from './support/files.js';
import { isValidForLibxml2, libxml2With } from './support/libxml2.js';
import { folderOfSaved, outputsOf, SAVES } from './support/saves.js';
import { codecFor, schemaWith } from './support/schemas.js';
import { answersOfTheManual, decoded, expectEveryValue, exported, opened } from './support/sqlite.js';

const corpus = process.env.ARMORY_CORPUS;
if (!corpus) process.stderr.write('The tests on real files are skipped: ARMORY_CORPUS is not set.\n');

describe.skipIf(!corpus)('real files', () => {
  const expectations = () => jsonLinesOf(readFileSync(join(corpus, 'expected-items.ndjson'), 'utf8'));

  test('each tooltip gives exactly its Item', () => {
    expect(expectations()).toHaveLength(xmlFilesIn(join(corpus, 'tooltips')).length);
    for (const { file, item } of expectations()) {
      expect(JSON.stringify(parseItem(join(corpus, file))), file).toBe(JSON.stringify(item));
    }
  });

  test.each(['utf-16', 'utf_8'])('and so it does when it is labelled %s', (label) => {
    const declaration = `<?xml version="1.0" encoding="${label}"?>`;
    for (const { file, item } of expectations()) {
      const xml = readFileSync(join(corpus, file), 'utf8').replace(/^\ufeff?\s*(<\?xml .*?\?>)?/, declaration);
      expect(JSON.stringify(decodeItem(Buffer.from(xml))), file).toBe(JSON.stringify(item));
    }
  });

  test('each fifth page gives every output of the clean one, however it is saved', async () => {
    const files = ['tooltips', 'info'].flatMap((folder) => xmlFilesIn(join(corpus, folder)));
    const pages = files.filter((_, at) => at % 5 === 0).map((file) => readFileSync(file, 'utf8'));
    const clean = await outputsOf(folderOfSaved(pages, []));
    for (const [name, steps, flags] of SAVES) {
      expect(await outputsOf(folderOfSaved(pages, steps), flags), name).toEqual(clean);
    }
  });

  test('toItem gives the same from each typed tree, and refuses each other part of a page that has an id, a name or a text', () => {
    const sets = [];
    for (const { file, item } of expectations()) {
      const [tooltip] = decode(readFileSync(join(corpus, file))).itemTooltips.itemTooltip;
      expect(JSON.stringify(toItem(tooltip)), file).toBe(JSON.stringify(item));
      if (tooltip.setData) sets.push(tooltip.setData);
    }
    const items = xmlFilesIn(join(corpus, 'info')).map((file) => decode(readFileSync(file)).itemInfo.item[0]);
    const valuesOf = (key, parent) =>
      Object.entries(parent).flatMap(([name, value]) => {
        if (name === key) return value;
        return typeof value === 'object' && value !== null ? valuesOf(key, value) : [];
      });
    const lists = items.flatMap(Object.values);
    const parts = {
      items,
      sets,
      bonuses: sets.flatMap(({ setBonus = [] }) => setBonus),
      tokens: valuesOf('token', items),
      sources: lists.flatMap((list) => list?.creature ?? list?.quest ?? list?.object ?? []),
    };
    expect(Object.values(parts).map(({ length }) => length)).toEqual([189, 49, 108, 219, 691]);
    for (const part of Object.values(parts).flat()) expect(() => toItem(part), part.name).toThrow('has the key');
  });

  test('each Item goes through JSON and back, and its JSON passes the published schema', () => {
    const isValid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(readFileSync('schema/item.schema.json')));
    for (const { file, item } of expectations()) {
      const parsed = parseItem(join(corpus, file));
      expect(itemToJson(structuredClone(parsed)), file).toStrictEqual(item);
      expect(itemFromJson(item), file).toStrictEqual(parsed);
      expect(isValid(item), file).toBe(true);
    }
  });

  test('and does so through the command', async () => {
    const stdout = expectations()
      .map(({ item }) => `${JSON.stringify(item)}\n`)
      .join('');
    expect(await armoryItem(['parse', ...expectations().map(({ file }) => file)], { cwd: corpus })).toEqual({
      status: 0,
      stdout,
      stderr: '',
    });
  });

  test.each(['tooltips', 'info'])('each of %s is valid, and is written back whole', (folder) => {
    const files = xmlFilesIn(join(corpus, folder));
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      const bytes = readFileSync(file);
      expect(validate(bytes), file).toEqual([]);
      const written = encode(decode(bytes));
      expect(decode(written), file).toStrictEqual(decode(bytes));
      expect([bytes, written].map(isValidForLibxml2), file).toEqual([true, true]);
    }
  });

  test('each tooltip is drawn with its name, and with no code left unnamed', async () => {
    const { stdout } = await armoryItem(['show', '--html', join(corpus, 'tooltips')]);
    for (const { item } of expectations()) expect(stdout).toContain(`>${item.name}</h2>`);
    expect(stdout.replace(/<script>.*/s, '')).not.toMatch(
      /undefined|NaN|sourceType|Slot \d|Binding \d|School \d|band \d/,
    );
  });

  test.each([
    ['error-page-errorhtml', ['other-page wrong-document']],
    ['item-info-two-documents-in-one-file', ['item-info', 'item-info']],
    ['item-info-unknown-id', ['no-item no-item']],
    ['item-tooltip-unknown-id', ['no-item no-item']],
    ['not-armory-rawr-item-40503', ['unknown wrong-document']],
    ['search-no-results', ['other-page wrong-document']],
    [
      'wowr-notes-four-items-in-one-file',
      ['tooltip 29290 stray-text', 'tooltip 28771', 'tooltip 28728', 'tooltip 28700'],
    ],
  ])('%s', async (name, wanted) => {
    const entries = await collect(readDump([join(corpus, 'other', `${name}.xml`)]));
    expect(
      entries.map(({ kind, items, issues }) => [kind, ...items.map(({ id }) => id), ...codesOf(issues)].join(' ')),
    ).toEqual(wanted);
  });

  test('the dump of a clone: each sound page is valid, no broken one gives an Item, and the archive is as its folder', async () => {
    const archive = join(corpus, 'clone-dump.tar.gz');
    const folder = folderWith();
    await extract({ file: archive, cwd: folder });
    const outline = async (path) =>
      (await collect(readDump([path])))
        .map(({ file, items, issues }) => [file.slice(path.length), JSON.stringify(items), codesOf(issues).join()])
        .sort();
    const entries = await outline(folder);
    expect(await outline(archive)).toEqual(entries);
    const broken = entries.filter(([, , codes]) => codes);
    expect([entries.length, broken.length]).toEqual([29_330, 63]);
    for (const [file, items] of broken) {
      expect(items, file).toBe('[]');
      expect(() => parseItem(folder + file), file).toThrow();
    }
    expect(armoryItemProcess(['parse', archive])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('in 63 documents,'),
    });
    const out = join(folderWith(), 'clone.sqlite');
    expect(armoryItemProcess(['export', archive, '--out', out]).status).toBe(1);
    const named = opened(out).all('SELECT DISTINCT file FROM "read errors"');
    expect(named.map(({ file }) => file.slice(archive.length)).sort()).toEqual(broken.map(([file]) => file).sort());
  }, 180_000);

  test("the schema that trang infers gives libxml2's verdicts, and the same Items", async () => {
    const schema = join(corpus, 'inferred-by-trang.xsd');
    const files = ['tooltips', 'info', 'other'].flatMap((folder) => xmlFilesIn(join(corpus, folder)));
    const { issues } = JSON.parse(
      (await armoryItem(['validate', '--schema', schema, '--format', 'json', ...files])).stdout,
    );
    const invalid = new Set(issues.filter(({ severity }) => severity === 'error').map(({ file }) => file));
    const isValid = libxml2With(schema);
    expect(files.filter((file) => invalid.has(file))).toEqual(files.filter((file) => !isValid(readFileSync(file))));
    const { stdout } = await armoryItem(['parse', '--schema', schema, ...expectations().map(({ file }) => file)], {
      cwd: corpus,
    });
    const valid = expectations().filter(({ file }) => !invalid.has(join(corpus, file)));
    expect(jsonLinesOf(stdout)).toEqual(valid.map(({ item }) => item));
  });

  test('no row of the view lacks the name or the price that an item-info page of its id has', async () => {
    const database = await exported(['tooltips', 'info'].map((name) => join(corpus, name)));
    const query = `SELECT t.id FROM items t JOIN itemInfo_item x ON x.id = t.id
      WHERE (x.name = t.name AND t.info_name <> t.name) OR (x.cost_sellPrice IS NOT NULL AND t.sellPrice IS NULL)`;
    expect(database.all(query)).toEqual([]);
  });

  test('each row has its whole price', async () => {
    const database = await exported(['tooltips', 'info'].map((name) => join(corpus, name)));
    const counts = 'count(honor) AS honor, count(sellPrice) AS sellPrice, count("cost.tokens") AS tokens';
    expect(database.get(`SELECT ${counts} FROM items`)).toEqual({ honor: 5, sellPrice: 170, tokens: 67 });
    expect(database.all('SELECT DISTINCT buyPrice, honor, arena FROM items WHERE id = 41206')).toEqual([
      { buyPrice: 746_282, honor: 13_200, arena: 770 },
    ]);
  });

  test('a schema grown from every awkward case gives the same trees, items and rows', async () => {
    const folder = folderWith();
    const paths = ['tooltips', 'info'].map((name) => join(corpus, name));
    await armoryItem(['validate', '--suggest', '--write', folder, 'fixtures/cases/growth']);
    const resultsBy = async (...flags) => ({
      items: (await armoryItem(['parse', ...flags, ...paths])).stdout,
      // These two have gained their first attributes.
      trees: (await armoryItem(['parse', '--full', ...flags, ...paths])).stdout.replace(
        /(?<="(?:itemLevel|bonusSpirit)":){"value":(.*?)}/g,
        '$1',
      ),
      rows: (await exported([...flags, ...paths])).all('SELECT * FROM items'),
    });
    const before = await resultsBy();
    expect(await resultsBy('--schema', join(folder, 'armory.xsd'))).toMatchObject(before);
    expect(['dps', 'sellPrice'].map((column) => before.rows.filter((row) => row[column] !== null).length)).toEqual([
      55, 170,
    ]);
  });

  test('a stub of one line grows to cover every real page', async () => {
    const cwd = folderWith({ 'a.xsd': schemaWith('<xs:element name="page"><xs:complexType/></xs:element>') });
    const files = ['tooltips', 'info'].flatMap((name) => xmlFilesIn(join(corpus, name)));
    for (const dump of [files.slice(0, 10), files]) {
      await armoryItem(['validate', '--suggest', '--write', '.', '--schema', 'a.xsd', ...dump], { cwd });
    }
    const { validate } = codecFor(join(cwd, 'a.xsd'), readFileSync);
    const isValid = libxml2With(join(cwd, 'a.xsd'));
    const pages = files.map((file) => readFileSync(file)).filter((bytes) => bytes.includes('<page'));
    expect(pages.length).toBeGreaterThan(400);
    expect([pages.flatMap((bytes) => validate(bytes)), pages.every(isValid)]).toEqual([[], true]);
  });

  test("the manual's queries give what the files hold, and find no change in a copy", async () => {
    const paths = ['tooltips', 'info'].map((folder) => join(corpus, folder));
    const items = expectations().map(({ item }) => item);
    const { id, source } = items.find((item) => item.source?.creatureName);
    const [weapons, drops, sold, bonuses, reagents, changes] = (await answersOfTheManual(paths, paths, { id })).map(
      ({ rows }) => rows,
    );
    expect(drops).toContainEqual([source.creatureName, source.areaName]);
    const lines = (rows) => new Set(rows.map((row) => row.join('|')));
    const wanted = items.flatMap(({ itemSet }) =>
      Object.entries(itemSet?.bonuses ?? {}).flatMap(([pieces, text]) =>
        text.split('\n').map((line) => [itemSet.name, pieces, line]),
      ),
    );
    expect(lines(bonuses.map(([name, pieces, text]) => [name, pieces, text.trim()]))).toEqual(lines(wanted));
    for (const [name] of weapons) {
      expect(items).toContainEqual(expect.objectContaining({ name, classId: 2, requiredLevel: 80 }));
    }
    for (const [name] of reagents) expect(items).toContainEqual(expect.objectContaining({ name, classId: 9 }));
    const offers = xmlFilesIn(paths[1]).flatMap((file) => {
      const [, name, vendors = ''] = /<item [^>]*name="(.*?)"(?:.*?<vendors>(.*?)<\/vendors>)?/s.exec(
        readFileSync(file, 'utf8'),
      );
      return Array.from(vendors.matchAll(/ name="(.*?)"/g), ([, vendor]) => [vendor, name].map(decoded));
    });
    expect(lines(sold.map((row) => row.slice(0, 2)))).toEqual(lines(offers));
    expect([weapons, sold, bonuses, reagents].every(({ length }) => length > 0)).toBe(true);
    expect(changes).toEqual([]);
  });

  test('export to CSV has every list of every Item', async () => {
    const out = join(folderWith(), 'items.csv');
    await armoryItem(['export', ...expectations().map(({ file }) => file), '--out', out], { cwd: corpus });
    const cell = (entries = []) => entries.join(' | ');
    const wanted = expectations().map(({ item: { sockets, allowedClasses, spells, itemSet } }) => ({
      sockets: cell(sockets),
      allowedClasses: cell(allowedClasses),
      spells: cell(spells.map(({ trigger, desc }) => `${trigger}: ${desc ?? ''}`)),
      'itemSet.items': cell(itemSet?.items),
      'itemSet.bonuses': expect.toSatisfy((text) => {
        const bonuses = Object.entries(itemSet?.bonuses ?? {});
        const lines = bonuses.flatMap(([pieces, all]) => all.split('\n').map((line) => `${pieces}: ${line}`));
        return cell(text.split(' | ').sort()) === cell(lines.sort());
      }),
    }));
    expect(parseCsv(readFileSync(out), { bom: true, columns: true })).toMatchObject(wanted);
  });

  test('export keeps every value of every page', async () => {
    const paths = ['tooltips', 'info'].map((folder) => join(corpus, folder));
    expectEveryValue(await exported(paths), paths.flatMap(xmlFilesIn));
  });

  test("the W3C's schemas are mostly accepted, and judged rightly but for the manual's limits", () => {
    const suite = jsonLinesOf(gunzipSync(readFileSync(join(corpus, 'xsd-suite.ndjson.gz'))).toString());
    const accepted = suite.flatMap((entry) => {
      try {
        return { ...entry, codec: codecFor('a.xsd', (file) => (file === 'a.xsd' ? entry.xsd : readFileSync(file))) };
      } catch (error) {
        if (error instanceof SchemaError) return [];
        throw error;
      }
    });
    const share = (valid) =>
      accepted.filter((entry) => entry.valid === valid).length / suite.filter((entry) => entry.valid === valid).length;
    expect(share(true)).toBeGreaterThan(0.83);
    expect(share(false)).toBeLessThan(0.005);

    const instances = accepted.flatMap(({ instances, ...entry }) =>
      instances.map(({ xml, valid }) => ({ ...entry, xml, valid, issues: entry.codec.validate(xml) })),
    );
    const wrong = instances.filter(({ valid, issues }) => valid !== (issues.length === 0));
    expect(wrong.length).toBeLessThanOrEqual(20);
    const isDocumented = ({ valid, issues, xsd }) =>
      valid
        ? /9007199254740991|without rounding|xsi:type is read only/.test(issues[0].message)
        : /anyAttribute.*xsd?:ID"/s.test(xsd);
    expect(wrong.filter((each) => !isDocumented(each)).map(({ name }) => name)).toEqual([]);
    const file = join(folderWith(), 'a.xsd');
    const refused = [];
    for (const { name, xsd, codec, xml } of instances.filter(({ valid, issues }) => valid && issues.length === 0)) {
      const tree = codec.decode(xml);
      let written: string;
      try {
        written = codec.encode(tree);
      } catch (error) {
        refused.push([name, /keeps none of a prefix/.test(error.message)]);
        continue;
      }
      expect(codec.decode(written, { strict: true }), name).toEqual(tree);
      writeFileSync(file, xsd);
      const isValid = libxml2With(file);
      // libxml2 has faults of its own, and rejects a few of the suite's valid documents.
      expect(isValid(written) || !isValid(xml), name).toBe(true);
    }
    expect(refused).toEqual([
      ['addB012', true],
      ['stE094', true],
    ]);
  }, 180_000);
});
