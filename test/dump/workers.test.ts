import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { armoryItemProcess, WATCHING_WORKERS } from '../support/command.js';
import { document } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { FIXED_SCHEMA } from '../support/schemas.js';

const DUMP = document('<name>Ashen Cap</name><unheardOf/>').repeat(1200);

const answerIn = (stderr) => /^A worker answered: (.*)/m.exec(stderr)?.[1];

test.each([
  [['parse'], 'Ashen Cap'],
  [['parse', '--format', 'csv'], '7,Ashen Cap'],
  [['parse', '--full', '--schema', FIXED_SCHEMA], 'Ashen Cap'],
  [['show'], 'Ashen Cap'],
  [['show', '--html'], 'Ashen Cap'],
  [['export', '--out', 'a.db'], 'Ashen Cap'],
  [['validate'], 'unheardOf is not in the schema'],
])("the command's worker does a share of %j", (args, work) => {
  const { stderr } = armoryItemProcess([...args, '--jobs', '2', '-'], {
    cwd: folderWith(),
    input: DUMP,
    env: WATCHING_WORKERS,
  });
  expect(answerIn(stderr)).toContain(work);
});

test("the library's worker does a share of readDump", () => {
  const program = `import { readDump } from "${pathToFileURL('dist/index.js')}";
    let count = 0;
    for await (const { items } of readDump(['dump.xml'], { jobs: 2 })) count += items.length;
    console.log(String(count));`;
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: folderWith({ 'dump.xml': DUMP }),
    env: { ...process.env, ...WATCHING_WORKERS },
    encoding: 'utf8',
  });
  expect(stdout).toBe('1200\n');
  expect(answerIn(stderr)).toContain('"name":"Ashen Cap"');
});
