import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { saved } from './support/documents.js';
import { projectWith } from './support/files.js';

// Test runners set the condition browser on Node, whose own decoder the build for a browser would then use.

function printedBy(program, files = {}) {
  const args = ['-C', 'browser', '--input-type=module', '-e', program];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: projectWith(files), encoding: 'utf8' });
  return stdout + stderr;
}

test('under the condition browser, Node reads a code page rightly', () => {
  const program = `import { readFileSync } from 'node:fs';
    import { decodeItem } from 'armory-item';
    import { XmlElement } from 'armory-item/xml';
    console.log(decodeItem(readFileSync('a.xml')).name, XmlElement.parse(readFileSync('a.xml')).toString().includes('Cœur') ? 'too' : 'not');`;
  const files = { 'a.xml': saved('ISO-8859-1', 'Cœur', 'windows-1252') };
  expect(printedBy(program, files)).toBe('Cœur too\n');
});

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

test.each(Object.keys(exports).filter((entry) => exports[entry].browser))("and it gets Node's build of %s", (entry) => {
  const program = `console.log(import.meta.resolve('armory-item${entry.slice(1)}'))`;
  expect(printedBy(program)).toMatch(/\/dist\/\w+\.js\n$/);
});
