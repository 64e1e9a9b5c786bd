/** English names by code. A code that the Armory never used has none. */
export type CodeNames = Readonly<Record<number, string | undefined>>;

export const qualityNames: CodeNames = {
  0: 'Poor',
  1: 'Common',
  2: 'Uncommon',
  3: 'Rare',
  4: 'Epic',
  5: 'Legendary',
  6: 'Artifact',
  7: 'Heirloom',
};

export const bondingNames: CodeNames = {
  0: 'None',
  1: 'Binds when picked up',
  2: 'Binds when equipped',
  3: 'Binds when used',
  4: 'Quest Item',
  5: 'Quest Item',
};

export const classNames: CodeNames = {
  0: 'Consumable',
  1: 'Container',
  2: 'Weapon',
  3: 'Gem',
  4: 'Armor',
  5: 'Reagent',
  6: 'Projectile',
  7: 'Trade Goods',
  8: 'Generic',
  9: 'Recipe',
  10: 'Money',
  11: 'Quiver',
  12: 'Quest',
  13: 'Key',
  14: 'Permanent',
  15: 'Miscellaneous',
  16: 'Glyph',
};

/** For `equipInventoryType`. */
export const slotNames: CodeNames = {
  0: 'None',
  1: 'Head',
  2: 'Neck',
  3: 'Shoulders',
  4: 'Shirt',
  5: 'Chest',
  6: 'Waist',
  7: 'Legs',
  8: 'Feet',
  9: 'Wrist',
  10: 'Hands',
  11: 'Finger',
  12: 'Trinket',
  13: 'One-Hand',
  14: 'Off Hand',
  15: 'Ranged',
  16: 'Back',
  17: 'Two-Hand',
  18: 'Bag',
  19: 'Tabard',
  20: 'Chest',
  21: 'Main Hand',
  22: 'Off Hand',
  23: 'Held In Off-Hand',
  24: 'Projectile',
  25: 'Thrown',
  26: 'Ranged',
  27: 'Quiver',
  28: 'Relic',
};

export const triggerNames: CodeNames = { 0: 'Use', 1: 'Equip', 2: 'Chance on hit', 6: 'Use' };

export const dropRateNames: CodeNames = {
  0: 'None',
  1: '1-2%',
  2: '3-14%',
  3: '15-24%',
  4: '25-50%',
  5: '51-99%',
  6: '100%',
};
