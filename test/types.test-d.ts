import { expectTypeOf, test } from 'vitest';
import { XmlElement } from '../src/element/xml-element.js';
import {
  type ArmoryError,
  type DumpEntry,
  decode,
  decodeItem,
  encode,
  type Issue,
  type Item,
  type ItemTooltip,
  type Page,
  parseItem,
  readDump,
  toItem,
  validate,
} from '../src/index.js';

test('the functions', () => {
  expectTypeOf(parseItem).toEqualTypeOf<(filename: string | URL) => Item>();
  expectTypeOf(['a.xml'].map(parseItem)).toEqualTypeOf<Item[]>();
  expectTypeOf(decodeItem).parameter(0).toEqualTypeOf<string | Uint8Array | ArrayBuffer>();
  expectTypeOf(decode).returns.toEqualTypeOf<Page>();
  expectTypeOf(encode).toEqualTypeOf<(page: Page) => string>();
  expectTypeOf(toItem).toEqualTypeOf<(tooltip: ItemTooltip) => Item>();
  expectTypeOf(validate).returns.toEqualTypeOf<Issue[]>();
  expectTypeOf(readDump).returns.toEqualTypeOf<AsyncIterable<DumpEntry>>();
  expectTypeOf<ArmoryError['issues']>().toEqualTypeOf<Issue[]>();
});

test('no field of an Item is undefined', () => {
  expectTypeOf<Extract<Item[keyof Item], undefined>>().toBeNever();
  expectTypeOf<Item['name']>().toEqualTypeOf<string | null>();
  expectTypeOf<NonNullable<Item['itemSet']>['bonuses']>().toEqualTypeOf<Map<number, string>>();
});

test('the generated tree has lists, numbers and recursion', () => {
  type Spell = NonNullable<NonNullable<ItemTooltip['spellData']>['spell']>[number];
  expectTypeOf<Spell['itemTooltip']>().toEqualTypeOf<ItemTooltip | undefined>();
  expectTypeOf<ItemTooltip['armor']>().toEqualTypeOf<{ value: number | null; armorBonus?: number } | undefined>();
});

test('XmlElement follows subclasses and defaults', () => {
  class Sheet extends XmlElement {
    level = 1;
  }
  const sheet = Sheet.parse('<a/>');
  expectTypeOf(sheet).toEqualTypeOf<Sheet>();
  expectTypeOf(sheet.getInteger('a')).toEqualTypeOf<number | undefined>();
  expectTypeOf(sheet.getInteger('a', 0)).toEqualTypeOf<number>();
  expectTypeOf(sheet.getMapped('a', { yes: true }, null, 'integer')).toEqualTypeOf<boolean | number | null>();
});
