import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { armoryItem } from './support/command.js';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const examples = (pattern) =>
  pages.flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(pattern), ([, input, output]) => ({ page, input, output })),
  );

describe("the manual's examples print what it shows", () => {
  test.each(examples(/```js\n([^`]*)```(?:\n\n```text\n([^`]*)```)?/g))('program %# in $page', ({ input, output }) => {
    const env = { ...process.env, FORCE_COLOR: undefined };
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], { input, env, encoding: 'utf8' });
    expect({ stdout, stderr }).toEqual({ stdout: output, stderr: '' });
  });

  test.each(examples(/```console\n\$ (.*)\n([^`]*)```/g))('$input', ({ input, output }) => {
    const [, columns, line, target] = /^(?:COLUMNS=(\d+) )?armory-item (.*?)(?: > (.*))?$/.exec(input);
    const { stdout, stderr } = armoryItem(line.split(' '), { env: { COLUMNS: columns } });
    expect({ stdout, stderr }).toEqual({ stdout: target ? expect.stringContaining('</html>') : output, stderr: '' });
  });
});
