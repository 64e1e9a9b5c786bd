import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { XmlElement } from '../../src/element/index.js';
import { maxNodes, tooManyNodes } from '../../src/issue/limits.js';
import { thrownBy } from '../support/documents.js';
import { folderWith } from '../support/files.js';

const MEBIBYTE = 2 ** 20;

test.each([
  [494, 'larger than 494 MiB; raise the limit with the maxBytes option or --max-bytes'],
  [495, 'larger than 495 MiB; no option allows more, so split it into smaller ones'],
  [900, 'larger than 495 MiB; no option allows more, so split it into smaller ones'],
])('under a limit of %i MiB, a file of 600 is %s', (limit, words) => {
  const file = join(folderWith({ 'a.xml': '' }), 'a.xml');
  truncateSync(file, 600 * MEBIBYTE);
  expect(thrownBy(() => XmlElement.fromFile(file, { maxBytes: limit * MEBIBYTE })).message).toContain(words);
});

test('a higher limit on elements is offered only while there is one', () => {
  expect(tooManyNodes(maxNodes(494 * MEBIBYTE))).toContain('split it, or raise the limit');
  expect(tooManyNodes(maxNodes(495 * MEBIBYTE))).toMatch(/; no option allows more, so split it into smaller ones$/);
});
