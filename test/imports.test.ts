import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

test.each([
  ['src/xml', []],
  ['src/decode', ['src/xml', 'generated']],
  ['src/item', ['src/xml', 'src/decode', 'generated']],
  ['src/dump', ['src/xml', 'src/decode', 'src/item', 'generated']],
  ['scripts', ['src/xml']],
])('%s imports only from %j', (folder, allowed) => {
  const files = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name));
  const targets = files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g)].map(([, path]) =>
      join(dirname(file), path).replaceAll(sep, '/'),
    ),
  );
  expect(targets.length).toBeGreaterThan(0);
  expect(targets.filter((target) => ![folder, ...allowed].some((prefix) => target.startsWith(`${prefix}/`)))).toEqual(
    [],
  );
});
