import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { copy } from '../scripts/build/folders.js';
import { parseItem } from '../src/index.js';
import { armoryItem, armoryItemProcess } from './support/command.js';
import { projectWith } from './support/files.js';

const pages = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const EXAMPLE = /```([jt]s)\n([^`]*)```\n\n```text\n([^`]*)```|```console\n\$ (.*)\n([^`]*)```/g;
const examplesOf = (page) => [...readFileSync(page, 'utf8').matchAll(EXAMPLE)];

function runProgram(cwd, language, program) {
  writeFileSync(join(cwd, `example.${language}`), program);
  const args = [...(language === 'ts' ? [resolve('node_modules/tsx/dist/cli.mjs')] : []), `example.${language}`];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined },
    encoding: 'utf8',
  });
  return stdout + stderr;
}

async function runCommand(cwd, command) {
  const [, columns, line] = /^(?:COLUMNS=(\d+) )?armory-item (.*)$/.exec(command);
  const { stdout, stderr } = await armoryItem(line.split(' '), { cwd, env: { COLUMNS: columns } });
  return stdout + stderr;
}

// The edits of the XSD need a clone, and are in editing.package.ts.
test.each(pages.filter((page) => examplesOf(page).length > 0 && page !== 'docs/editing.md'))(
  'the examples of %s, run in order, print what it shows',
  async (page) => {
    const cwd = projectWith();
    copy(['fixtures'], '.', cwd);
    for (const [, language, program, printed, command, shown] of examplesOf(page)) {
      expect(command ? await runCommand(cwd, command) : runProgram(cwd, language, program), command ?? program).toBe(
        printed ?? shown,
      );
    }
  },
);

test('the examples in JavaScript also compile as strict TypeScript', () => {
  const programs = pages.flatMap(examplesOf).filter(([, language]) => language === 'js');
  const files = Object.fromEntries(programs.map(([, , program], at) => [`${at}.ts`, program]));
  expect(programs.length).toBeGreaterThan(7);
  const strict = ['--noEmit', '--strict', '--noUncheckedIndexedAccess', '--module', 'nodenext'];
  const types = ['--types', 'node', '--typeRoots', resolve('node_modules/@types')];
  const args = [resolve('node_modules/typescript/bin/tsc'), ...strict, ...types, ...Object.keys(files)];
  const compiled = spawnSync(process.execPath, args, { cwd: projectWith(files), encoding: 'utf8' });
  expect(compiled).toMatchObject({ status: 0, stdout: '' });
});

describe("the README's first screen", () => {
  const [screen] = readFileSync('README.md', 'utf8').split('\n## ');
  const blockOf = (language) => new RegExp(`\`\`\`${language}\n([^\`]+)\n\`\`\``).exec(screen)[1];
  const trimmedLines = (text) => text.split('\n').map((line) => line.trim());

  test('shows lines of the file that npm start reads, and what it prints for them', () => {
    const printed = armoryItemProcess([], { cli: 'scripts/start.js' }).stdout;
    const item = JSON.parse(printed);
    const inFile = trimmedLines(readFileSync('fixtures/40503.xml', 'utf8'));
    expect(inFile).toEqual(expect.arrayContaining(trimmedLines(blockOf('xml'))));
    expect(item).toMatchObject(JSON.parse(blockOf('json')));
    expect(screen).toContain(`${Object.keys(item).length} fields`);
  });

  test('shows the error that parseItem throws', () => {
    const [, name, message, file] = /^(\w+): ((.*?):.*)$/.exec(blockOf('text'));
    expect(() => parseItem(file)).toThrow(expect.objectContaining({ name, message }));
  });
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...readFileSync(page, 'utf8').matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
