import { mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { remove } from '../../src/cli/remove.js';

export const fixture = (name) => readFileSync(`fixtures/${name}.xml`, 'utf8');

/** It throws where there is none, since a loop over them would then prove nothing. */
export function xmlFilesIn(folder) {
  const names = readdirSync(folder).filter((name) => name.endsWith('.xml'));
  if (names.length === 0) throw new Error(`${folder} has no .xml file`);
  return names.sort().map((name) => join(folder, name));
}

/** A folder with these files, removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'armory-'));
  onTestFinished(() => remove(folder));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The same, as an ES module project in which the built package is installed. */
export function projectWith(files = {}) {
  const folder = folderWith({ 'package.json': '{"type":"module"}', ...files });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/armory-item'), 'junction');
  return folder;
}
