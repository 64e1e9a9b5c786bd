import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decode } from '../../src/index.js';
import { tooltipLines } from '../../src/view/lines.js';
import { terminal } from '../../src/view/terminal.js';
import { armoryItem } from '../support/command.js';
import { tooltip } from '../support/documents.js';
import { fixture } from '../support/files.js';

const tooltipOf = (name) => decode(fixture(name)).itemTooltips.itemTooltip[0];
const outline = (name) =>
  tooltipLines(tooltipOf(name)).map(
    ({ tone, indent, text, right }) => text && `${tone}: ${'> '.repeat(indent)}${text}${right ? ` / ${right}` : ''}`,
  );

describe("a tooltip's lines", () => {
  test('of a weapon', () => {
    expect(outline('weapon')).toEqual([
      "legendary: Lantern-Keeper's Cleaver",
      'effect: Heroic',
      'plain: Binds when picked up',
      'plain: Unique-Equipped',
      'plain: Two-Hand / Axe',
      'plain: 410 - 620 Damage / Speed 3.40',
      'plain: +12 - 24 Fire Damage',
      'plain: (156.8 damage per second)',
      'plain: +71 Strength',
      'plain: -8 Spirit',
      'plain: +15 Fire Resistance',
      'plain: Durability 120 / 120',
      'plain: Requires Level 80',
      'plain: Item Level 232',
      'effect: Equip: Increases critical strike rating by 40.',
      'effect: Chance on hit: Sets the target alight for 90 Fire damage over 6 sec.',
      'effect: Use: Lights the way home. (3 charges)',
      'gold: "Trim the wick & mind the edge."',
      '',
      'gold: Source: Drop',
      'gold: From: The Lantern-Keeper',
      'gold: Zone: Ash Vale (Heroic)',
      'gold: Drop rate: 15-24%',
    ]);
  });

  test('of a recipe', () => {
    expect(outline('recipe')).toEqual([
      'uncommon: Pattern: Ashen Cap',
      'plain: Requires Tailoring (120)',
      'effect: Use: Teaches you how to sew an Ashen Cap.',
      '',
      'rare: > Ashen Cap',
      'plain: > Binds when equipped',
      'plain: > Head / Cloth',
      'plain: > 31 Armor',
      'plain: > +9 Stamina',
      'plain: > Requires Level 22',
      'gold: > "Still warm."',
      '',
      'plain: Requires Ashen Thread (4), Cinder Button',
      '',
      'gold: Source: World drop',
    ]);
  });

  test('of a piece of a set', () => {
    expect(outline('set').slice(6, -2)).toEqual([
      'red: Red Socket',
      'muted: Socket Bonus: +4 Agility',
      'plain: Durability 35 / 35',
      'plain: Classes: Rogue, Druid',
      'plain: Requires Level 70',
      'plain: Requires The Ash Wardens - Revered',
      '',
      "gold: Ashwalker's Garb (0/3)",
      "muted: > Ashwalker's Boots",
      "muted: > Ashwalker's Gloves",
      "muted: > Ashwalker's Hood",
      'muted: (2) Set: +20 Fire Resistance.',
      'muted: (3) Set: You leave no footprints.',
    ]);
  });

  test.each([
    [1, ['muted', 'muted']],
    [2, ['effect', 'muted']],
    [3, ['effect', 'effect']],
  ])('light the bonuses for 2 and 3 pieces that %i have earned', (worn, tones) => {
    const item = [1, 2, 3].map((nth) => ({ name: 'a', equipped: Number(nth <= worn) }));
    const setBonus = [3, 2].map((threshold) => ({ threshold, desc: 'b' }));
    expect(
      tooltipLines({ setData: { item, setBonus } })
        .slice(-2)
        .map(({ tone }) => tone),
    ).toEqual(tones);
  });

  test('show every released stat and resistance', () => {
    const stats = readFileSync('test/released/columns.txt', 'utf8').match(/(?<=^items\.)(bonus\w+|\w+Resist)/gm);
    expect(stats.length).toBeGreaterThan(40);
    for (const name of stats) expect(tooltipLines({ [name]: 4321 }).at(-1).text, name).toContain('4321');
  });
});

describe('in a terminal', () => {
  test.each([9, 20, 33, 60])('each row is %i cells wide, and no letter is lost', (columns) => {
    const card = terminal({ columns }, {}).each({ tooltip: tooltipOf('korean') });
    const widths = card
      .trimEnd()
      .split('\n')
      .map((row) => row.replace(/[가-힣]/g, 'xx').length);
    expect(new Set(widths)).toEqual(new Set([columns]));
    expect(card.match(/[가-힣]/g)).toEqual(fixture('korean').match(/[가-힣]/g));
  });

  test.each([
    [true, {}, true],
    [true, { NO_COLOR: '1' }, false],
    [true, { TERM: 'dumb' }, false],
    [false, {}, false],
    [false, { FORCE_COLOR: '1' }, true],
  ])('isTTY %s with %j has colour: %s', (isTTY, env, hasColour) => {
    const card = terminal({ isTTY }, env).each({ tooltip: tooltipOf('44006') });
    expect([card.includes('\x1b[1;38;5;135mObsidian Greathelm\x1b[0m'), card.includes('\x1b')]).toEqual([
      hasColour,
      hasColour,
    ]);
  });
});

test.each([[[]], [['--html']]])("show %j lets none of a file's markup or controls through", async (flags) => {
  const input = tooltip(
    '<name>&lt;img src=x>\u009b\u202e&#13;x</name><equipData><inventoryType>1</inventoryType><subclassName>&lt;b>&#10;\u0085</subclassName></equipData>',
  );
  const { status, stdout } = await armoryItem(['show', ...flags, '-'], { input });
  expect(status).toBe(0);
  expect(stdout).toContain(flags[0] ? '&lt;img src=x&gt;\\u009b\\u202e x' : '<img src=x>\\u009b\\u202e x');
  expect(stdout.replaceAll('\n', '')).not.toMatch(flags[0] ? /<img|<b>|[\p{Cc}\u202e]/u : /[\p{Cc}\u202e]/u);
});

test("a quote in a file's name or language cannot end an attribute of the page", async () => {
  const input = `<page lang='" onclick="a&amp;'><itemTooltips>${tooltip()}</itemTooltips></page>`;
  expect((await armoryItem(['show', '--html', '-'], { input })).stdout).toContain(
    'data-lang="&quot; onclick=&quot;a&amp;"',
  );
});

test.each([
  [{ maxCount: { value: 0 } }, []],
  [{ maxCount: { value: 1 } }, ['Unique']],
  [{ maxCount: { value: 2 } }, ['Unique (2)']],
  [{ requiredLevel: 0 }, []],
  [{ requiredLevel: 1 }, ['Requires Level 1']],
  [{ requiredLevelMax: 80, requiredLevelCurr: 5 }, ['Requires Level 1 to 80 (5)']],
  [{ bonusStamina: 0, bonusSpirit: 1 }, ['+1 Spirit']],
  [{ bonusHitRating: -1 }, ['Equip: Decreases hit rating by 1.']],
  [
    {
      spellData: {
        spell: [
          { trigger: 0, desc: 'a', charges: -1 },
          { trigger: 1, desc: 'b', charges: -2 },
        ],
      },
    },
    ['Use: a', 'Equip: b (2 charges)'],
  ],
  [{ accountBound: 1, bonding: 1 }, ['Binds to account']],
  [{ equipData: { containerSlots: 16 } }, ['16 Slot Bag']],
  [{ itemSource: { is_heroic: 1 } }, ['', 'Difficulty: Heroic']],
  [{ equipData: { inventoryType: 28, subclassName: 'Relic' } }, ['Relic']],
  [{ equipData: { inventoryType: 28, subclassName: 'Idol' } }, ['Relic / Idol']],
  [{ equipData: { inventoryType: 25, subclassName: 'Thrown' } }, ['Thrown']],
  [{ classId: 6, damageData: { damage: [{ min: 91, max: 92 }] } }, ['Adds 91.5 damage per second']],
])('the lines of %j', (fields, wanted) => {
  expect(
    tooltipLines(fields)
      .slice(1)
      .map(({ text, right }) => (right ? `${text} / ${right}` : text)),
  ).toEqual(wanted);
});

test('each socket has its colour', () => {
  const socket = ['Meta', 'Blue', 'Yellow', 'Prismatic'].map((color) => ({ color }));
  expect(
    tooltipLines({ socketData: { socket } })
      .slice(1)
      .map(({ tone }) => tone),
  ).toEqual(['meta', 'blue', 'yellow', 'muted']);
});
