import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { remove } from '../../src/cli/remove.js';
import { folderWith } from '../support/files.js';

test('a folder goes with all in it, but not with what its links lead to', () => {
  const folder = folderWith({ 'old/.deep/é.xml': '', 'old/a.xml': '', 'kept/b.xml': '' });
  symlinkSync(join(folder, 'kept'), join(folder, 'old/link'), 'junction');
  remove(join(folder, 'old'));
  remove(join(folder, 'absent'));
  expect(readdirSync(folder)).toEqual(['kept']);
  expect(readdirSync(join(folder, 'kept'))).toEqual(['b.xml']);
});
