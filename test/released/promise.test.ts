import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { encode } from '../../src/index.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { publicTypes } from './public-types.js';

// The files beside this one record what is released. Lines may be added to them, but never changed or removed.
const recorded = (name) => readFileSync(`test/released/${name}`, 'utf8');
const linesOf = (name) => recorded(name).trimEnd().split('\n');

test('every released export and member is there, with its type', () => {
  const present = new Set(publicTypes('.'));
  expect(linesOf('types.txt').filter((line) => !present.has(line))).toEqual([]);
});

test.each(linesOf('commands.txt'))('armory-item %s still works', (line) => {
  const { status, stderr } = armoryItem(line.replace('FILE', 'fixtures/40503.xml').split(' '));
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

describe('what a release wrote', () => {
  const XML = 'test/released/stored/pages.xml';

  test('as XML gives the same items, rows and trees', () => {
    expect(armoryItem(['parse', XML]).stdout).toBe(recorded('stored/items.ndjson'));
    expect(armoryItem(['parse', '--format', 'csv', XML]).stdout).toBe(recorded('stored/items.csv'));
    expect(jsonLinesOf(armoryItem(['parse', '--full', XML]).stdout)).toEqual(
      jsonLinesOf(recorded('stored/pages.ndjson')),
    );
  });

  test('as JSON trees is encoded the same', () => {
    expect(jsonLinesOf(recorded('stored/pages.ndjson')).map(encode).join('')).toBe(recorded('stored/pages.xml'));
  });

  test('as a report has no field that is gone, or of another type', () => {
    const shapeOf = (text) => JSON.parse(text, (_, value) => (typeof value === 'object' ? value : typeof value));
    const { stdout } = armoryItem(['validate', '--suggest', '--format', 'json', 'fixtures/cases/two-faults.xml']);
    expect(shapeOf(stdout)).toMatchObject(shapeOf(recorded('stored/report.txt')));
  });
});
