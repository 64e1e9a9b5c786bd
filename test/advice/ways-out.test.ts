import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { remove } from '../../src/cli/remove.js';
import { zipOf } from '../support/archives.js';
import { armoryItem, CLI } from '../support/command.js';
import { document, tooltip } from '../support/documents.js';
import { fixture, folderWith } from '../support/files.js';
import { complex, FIXED_SCHEMA, schemaWith, typed } from '../support/schemas.js';

// Each row meets a message, does as it says, and must then succeed. A new message that offers a way out gets a row.

const PAGE = document('<name>Épée</name>');
const ZIP = zipOf({ 'a.xml': PAGE });
const OWN = { 'own.xsd': schemaWith(typed('int')), 'r.xml': '<r>7</r>' };
const BUILT_IN = Object.fromEntries(
  ['armory.xsd', 'item-info.xsd'].map((name) => [name, readFileSync(join(FIXED_SCHEMA, '..', name), 'utf8')]),
);
const advice = (path) => readFileSync(`fixtures/cases/advice/${path}`, 'utf8');
const stored = (path) => readFileSync(`fixtures/cases/${path}`);
const named = (name) => document(`<name>${name}</name>`);

/** `changes` are files to write, or with `null` to remove, between the two commands. */
async function follow({ files, command, offer, changes = {}, next = command, shown = '' }) {
  const cwd = folderWith({ 'page.xml': PAGE, ...files });
  const run = async (line) => {
    const [args, piped] = line.split(' < ');
    const input = piped && readFileSync(join(cwd, piped));
    const { status, stdout, stderr } = await armoryItem(args.split(' '), { cwd, input });
    return { status, said: stdout + stderr };
  };
  expect((await run(command)).said).toContain(offer);
  for (const [name, content] of Object.entries(changes)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    if (content === null) remove(join(cwd, name));
    else writeFileSync(join(cwd, name), content);
  }
  const after = await run(next);
  expect(after).toMatchObject({ status: 0, said: expect.stringContaining(shown) });
  expect(after.said).not.toContain(offer);
}

test.each([
  ['--force replaces it', 'parse page.xml --out a.json', '+ --force', { 'a.json': '' }],
  ['Give --out a name of its own', 'parse page.xml --out page.xml', 'parse page.xml --out a.json'],
  ['use --format json', 'parse page.xml --full --out a.csv', '+ --format json'],
  ['or export', 'parse page.xml --full --out a.csv', 'export page.xml --out a.csv'],
  ['writes no database; use export', 'show page.xml --out a.db', 'export page.xml --out a.db'],
  ['writes no .html file; use show', 'parse page.xml --out a.html', 'show page.xml --out a.html'],
  [
    '--format json lists all issues',
    'validate a.xml',
    '+ --format json',
    { 'a.xml': '<page><errorhtml/></page>'.repeat(3) },
  ],
  ...['validate page.xml --schema mine', 'codegen --out a mine'].map((command) => [
    'mine is a folder; expected the XSD file in it',
    command,
    `${command}/armory.xsd`,
    { 'mine/armory.xsd': BUILT_IN['armory.xsd'], 'mine/item-info.xsd': BUILT_IN['item-info.xsd'] },
  ]),
  ['export needs --out', 'export page.xml', '+ --out a.sqlite3'],
  ['--force goes with --out', 'parse page.xml --force', '+ --out a.json'],
  ['goes with --suggest', 'validate page.xml --write mine', '+ --suggest'],
  ['choose another --out', 'export page.xml --out a.db', 'export page.xml --out b.db', { 'a.db-wal': '' }],
  ['give the folder instead', 'parse dump/*.xml', 'parse dump', { 'dump/a.xml': PAGE }],
  ['raise the limit with the maxBytes option or --max-bytes', 'parse page.xml --max-bytes 50', '+ --max-bytes 500'],
  [
    'unlike one in a file of its own',
    'parse --max-bytes 200 - < a.zip',
    'parse --max-bytes 200 a.zip',
    { 'a.zip': ZIP },
  ],
  ['name it with the encoding option', 'parse a.xml', '+ --encoding latin1', { 'a.xml': Buffer.from(PAGE, 'latin1') }],
  ['parse --full prints the page', 'show a.xml', 'parse --full a.xml', { 'a.xml': fixture('info/cleaver') }],
  ['parse --full prints its typed trees', 'parse --schema own.xsd r.xml', '+ --full', OWN],
  [
    'leave out --id and --name',
    'parse --full --schema own.xsd r.xml --id 7',
    'parse --full --schema own.xsd r.xml',
    OWN,
  ],
  ['export to .sqlite', 'export --schema own.xsd r.xml --out a.csv', '+ --out a.sqlite', OWN],
  ['choose another --out', 'codegen own.xsd --out .', '+ --out decoder', { ...OWN, 'index.ts': 'mine' }],
  ['run codegen again without --check', 'codegen own.xsd --out a --check', 'codegen own.xsd --out a', OWN],
  [
    'to grow it, add --schema armory.xsd',
    'validate --suggest --write . page.xml',
    '+ --schema armory.xsd',
    { ...BUILT_IN, 'armory.xsd': `${BUILT_IN['armory.xsd']}\n` },
  ],
  ['else choose another folder', 'validate --suggest --write . page.xml', '+ --write mine', { 'armory.xsd': '' }],
])('another command: %s', async (offer, command, next, files) => {
  await follow({ files, command, offer, next: next.replace(/^\+/, command) });
});

test.each([
  ['write it as &amp;', named('Salt & Iron'), named('Salt &amp; Iron'), 'Salt & Iron'],
  ['write it as &lt;', named('a < b'), named('a &lt; b'), 'a < b'],
  ['Write a "<" in text as &lt;', named('a<b/>c'), named('a&lt;b/>c'), 'a<b/>c'],
  ['a comment holds "--"', named('Épée<!-- old -- new -->'), named('Épée<!-- old - - new -->')],
  ['close the comment before it', named('<!-- a Épée<!-- b -->'), named('<!-- a -->Épée<!-- b -->')],
  ['write the character itself', named('&Eacute;pée')],
  [
    'did you mean bonusStamina?',
    document('<bonusStamnia>4</bonusStamnia>'),
    document('<bonusStamina>4</bonusStamina>'),
    '"stamina":4',
  ],
  [
    'expected it inside',
    document('<inventoryType>5</inventoryType>'),
    document('<equipData><inventoryType>5</inventoryType></equipData>'),
    'Type":5',
  ],
  ["Save a page's source", '<html><body>Épée</body></html>'],
  ["save the page's own bytes", `b'${named("Ash\\'s")}'`],
  ['take it out of that string', JSON.stringify(PAGE)],
  ['take the page out of it', `"${PAGE.replaceAll('"', '""')}"`],
  ['replace them all', PAGE.replaceAll('"', '”')],
  ["save the mail's attachment", PAGE.replaceAll('=', '=3D')],
  [
    'keep one of its two sides',
    document('\n<<<<<<< a\n<name>Épée</name>\n=======\n<name/>\n>>>>>>> b\n'),
    document('\n<name>Épée</name>\n'),
  ],
  ['Take that text off', `Saved on Monday\n${named('a\\b')}`, named('a\\b'), 'a\\\\b'],
  ['unpack it, or download it again', stored('wrapped/deflated.xml')],
  ['save it as UTF-8', Buffer.from(Uint32Array.from(`\ufeff${PAGE}`, (letter) => letter.codePointAt(0)).buffer)],
  ['convert each part to UTF-8', stored('dumps/utf16-then-utf8.xml'), PAGE + PAGE],
  ['unpack it before joining', Buffer.concat([Buffer.from(PAGE), gzipSync(PAGE)]), PAGE + PAGE],
  ['unpack the outer one first', zipOf({ 'inner.zip': ZIP }), ZIP],
  ['unpack the archive first', zipOf({ 'a.xml': PAGE }, { 'a.xml': { method: 12 } })],
  ['unpack the archive to keep only the last', stored('archives/updated.tgz')],
])('a mended file: %s', async (offer, before, after = PAGE, shown = 'Épée') => {
  await follow({ files: { a: before }, command: 'parse --strict a', offer, changes: { a: after }, shown });
});

const LIST = '<xs:element name="a" type="xs:int" minOccurs="0" maxOccurs="unbounded"/>';
const LONG = advice('long-id/schema.xsd');
const LETTER = advice('letter-in-the-xsd/schema.xsd');
const BAG = '<bag><slots>1</slots><owner/><price>1</price></bag>';
const TWICE = advice('one-name-twice/schema.xsd');
const LATIN1 = schemaWith('<xs:element name="é" type="xs:int"/>');

test.each([
  [
    "That limit is JavaScript's, not the schema's; declared as xs:string",
    LONG,
    LONG.replace('xs:long', 'xs:string'),
    advice('long-id/1.xml'),
    '"90000000000000001"',
  ],
  [
    "least -9007199254740991. That limit is JavaScript's",
    schemaWith(typed('integer')),
    schemaWith(typed('string')),
    '<r>-9007199254740993</r>',
    '"-9007199254740993"',
  ],
  [
    "15 digits. That limit is JavaScript's",
    schemaWith(typed('decimal')),
    schemaWith(typed('string')),
    '<r>0.12345678901234567891</r>',
    '"0.12345678901234567891"',
  ],
  [
    'own.xsd:6: the text "q" stands in xs:sequence, which holds only elements; remove it',
    LETTER,
    LETTER.replace('>q', '>'),
    BAG,
  ],
  ['or make it a comment', LETTER, LETTER.replace('>q', '><!-- q -->'), BAG],
  [
    'Look at tick on line 3, tick on line 5, and keep only one',
    TWICE,
    TWICE.replace(/.*"tick".*\n/, ''),
    '<spell><tick>1</tick></spell>',
  ],
  [
    'declare its own encoding in its first line',
    Buffer.from(LATIN1, 'latin1'),
    Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${LATIN1}`, 'latin1'),
    '<é>1</é>',
  ],
  [
    `of its own: <xs:element name="aList" minOccurs="0"><xs:complexType><xs:sequence>${LIST}</xs:sequence></xs:complexType></xs:element>`,
    schemaWith(complex(`<xs:all>${LIST}</xs:all>`)),
    schemaWith(
      complex(
        `<xs:all><xs:element name="aList" minOccurs="0"><xs:complexType><xs:sequence>${LIST}</xs:sequence></xs:complexType></xs:element></xs:all>`,
      ),
    ),
    '<r><aList><a>1</a><a>2</a></aList></r>',
    '[1,2]',
  ],
])('a mended schema: %s', async (offer, before, after, xml, shown) => {
  const files = { 'own.xsd': before, 'a.xml': xml };
  await follow({ files, command: 'parse --full --schema own.xsd a.xml', offer, changes: { 'own.xsd': after }, shown });
});

test.each([
  ['declared', advice('nil.xml')],
  ['not declared', advice('nil.xml').replace(/ xmlns:xsi=".*"/, '')],
  ['another', advice('nil.xml').replace(/\bxsi\b/g, 'i')],
])('an element is made nillable, where the prefix xsi is %s', async (_, nil) => {
  const files = { ...BUILT_IN, 'nil.xml': nil };
  const changes = { 'armory.xsd': BUILT_IN['armory.xsd'].replace('name="bonusAgility"', '$& nillable="true"') };
  const offer = 'bonusAgility is not nillable. Add nillable="true" to its declaration';
  const command = 'parse --strict --schema armory.xsd nil.xml page.xml';
  await follow({ files, command, offer, changes, shown: '"name":"Épée"' });

  const { stdout } = await armoryItem(['validate', '--suggest', '--write', folderWith(), '-'], { input: nil });
  expect(stdout).toContain(offer);
  expect(stdout).not.toContain('cannot be declared');
});

test.each([
  ['commas', 'xs:int', '101,102,103', '"101,102,103" a whole number such as 1286'],
  ['one bad entry', 'xs:int', '101 1o2 103', '"1o2" a whole number such as 1286'],
  ['one too large', 'xs:byte', '101 300 103', '"300" at most 127'],
  ['one that is no member', 'Either', '101 x 103', '"x" a value of xs:int or xs:boolean'],
])('a list with %s is mended', async (_, itemType, list, bad) => {
  const union = '<xs:simpleType name="Either"><xs:union memberTypes="xs:int xs:boolean"/></xs:simpleType>';
  const xsd = advice('list/schema.xsd').replace('"xs:int"', `"${itemType}"`).replace('<xs:element', `${union}$&`);
  const saved = (entries) => advice('list/npc.xml').replace('101,102,103', entries);
  await follow({
    files: { 'own.xsd': xsd, 'a.xml': saved(list) },
    command: 'parse --full --schema own.xsd a.xml',
    offer: `expected entries that are parted by spaces, and in place of ${bad}`,
    changes: { 'a.xml': saved('101 102 103') },
    shown: '[101,102,103]',
  });
});

test('a removed file: delete that file', async () => {
  const files = { 'a.db-journal': '' };
  const changes = { 'a.db-journal': null };
  await follow({ files, command: 'export page.xml --out a.db', offer: 'delete that file', changes });
});

test.each([
  ['a folder', { 'a.db/file': '' }],
  ['a database in use', { 'a.db': '', 'a.db-wal': '' }],
])('--force is not offered for %s, which it would not replace', async (_, files) => {
  const cwd = folderWith({ 'page.xml': tooltip(), ...files });
  const { status, stderr } = await armoryItem(['export', 'page.xml', '--out', 'a.db'], { cwd });
  expect(status).toBe(2);
  expect(stderr).not.toContain('--force');
});

for (const packer of ['xz', 'bzip2', 'zstd']) {
  const packed = spawnSync(packer, ['-c'], { input: PAGE }).stdout;

  test.skipIf(!packed)(`the pipe that is offered for ${packer} works`, async () => {
    const cwd = folderWith({ FILE: packed });
    const [, pipe] = /pipe it in: (.*)/.exec((await armoryItem(['parse', 'FILE'], { cwd })).stderr);
    const command = pipe.replace('armory-item', () => `"${process.execPath}" "${CLI}"`);
    expect(spawnSync(command, { cwd, shell: true, encoding: 'utf8' }).stdout).toContain('Épée');
  });
}

test.skipIf(spawnSync('zip', ['-v']).status !== 0).each([
  ['NAME.z01 and so on with zip -s 0', 'zip -0 -s 64k a.zip a.xml', 'a.zip', 'zip -s 0 a.zip --out whole.zip'],
  ['any others with cat', 'zip -0 a.zip a.xml && split -b 64k a.zip part.', 'part.ab', 'cat part.* > whole.zip'],
  ['zip -FF', 'zip -0 b.zip a.xml && head -c -10 b.zip > a.zip', 'a.zip', 'echo y | zip -FF a.zip --out whole.zip'],
])('a zip archive is made whole: %s', async (offer, damage, part, repair) => {
  const cwd = folderWith({ 'a.xml': PAGE + ' '.repeat(100_000) });
  spawnSync(damage, { cwd, shell: true });
  expect((await armoryItem(['parse', part], { cwd })).stderr).toContain(offer);
  spawnSync(repair, { cwd, shell: true });
  expect((await armoryItem(['parse', 'whole.zip'], { cwd })).stdout).toContain('Épée');
});
