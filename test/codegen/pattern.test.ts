import { expect, test } from 'vitest';
import { translatePattern } from '../../src/codegen/xsd/pattern.js';

const translate = (value) => translatePattern({ kind: 'pattern', attributes: { value }, file: 'a.xsd', line: 1 });

test.each([
  ['[a[b]', 'the syntax'],
  ['[a-z-[b]c]', 'the syntax'],
  ['[a-z-[b]', 'the syntax'],
  ['[ab', 'the syntax'],
  ['(a', 'the syntax'],
  ['[]', 'an empty class'],
  ['[^]', 'an empty class'],
  ['\\b', '\\b'],
  ['[\\b]', '\\b'],
  ['a+?', 'a ? that follows nothing'],
  ['a{2}{3}', 'a {3} that follows nothing'],
  ['a|*', 'a * that follows nothing'],
  ['(+)', 'a + that follows nothing'],
])('%s is refused for %s', (pattern, what) => {
  expect(() => translate(pattern)).toThrow(`a.xsd:1: ${what}`);
});

test.each([
  ['[\\d]', '5٣', 'a-'],
  ['[^\\d]', 'a-', '5٣'],
  ['[\\D]', 'a-', '5'],
  ['[a\\s]', 'a ', 'b\u00a0'],
  ['[^a\\s]', 'b\u00a0', 'a '],
  ['[a^]', 'a^', 'b'],
  ['[^^]', 'a', '^'],
  ['[\\w-.]', 'a-.', ','],
  ['[.-\\d]', '.-5', '/'],
  ['[a-c-[b]]', 'ac', 'b-'],
  ['[^a-[b]]', 'c', 'ab'],
  ['[a-e-[b-d-[c]]]', 'ace', 'bd'],
  ['.', 'a\u2028', '\n\r'],
  ['^|$|\\-', '^$-', 'a'],
  ['\\p{Lu}|\\I', 'A5', 'a'],
])('%s takes each of %j and none of %j', (pattern, taken, refused) => {
  const expression = new RegExp(`^(?:${translate(pattern)})$`, 'u');
  expect([...(taken + refused)].filter((character) => expression.test(character)).join('')).toBe(taken);
});
