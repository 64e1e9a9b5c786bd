import type { ItemTooltip } from '../../generated/types.js';
import type { CodeNames } from '../armory/names.js';

/** The fields of a tooltip that hold one number. */
export type NumberField = {
  [Key in keyof ItemTooltip]-?: NonNullable<ItemTooltip[Key]> extends number ? Key : never;
}[keyof ItemTooltip];

type Words = Partial<Record<NumberField, string>>;

export const STATS: Words = {
  bonusStrength: 'Strength',
  bonusAgility: 'Agility',
  bonusStamina: 'Stamina',
  bonusIntellect: 'Intellect',
  bonusSpirit: 'Spirit',
  bonusHealth: 'Health',
  bonusMana: 'Mana',
  arcaneResist: 'Arcane Resistance',
  fireResist: 'Fire Resistance',
  frostResist: 'Frost Resistance',
  holyResist: 'Holy Resistance',
  natureResist: 'Nature Resistance',
  shadowResist: 'Shadow Resistance',
};

/** What a green "Equip:" line increases. */
export const EFFECTS: Words = {
  bonusDefenseSkillRating: 'defense rating',
  bonusDodgeRating: 'dodge rating',
  bonusParryRating: 'parry rating',
  bonusBlockRating: 'shield block rating',
  bonusBlockValue: 'the block value of your shield',
  bonusHitRating: 'hit rating',
  bonusHitMeleeRating: 'melee hit rating',
  bonusHitRangedRating: 'ranged hit rating',
  bonusHitSpellRating: 'spell hit rating',
  bonusCritRating: 'critical strike rating',
  bonusCritMeleeRating: 'melee critical strike rating',
  bonusCritRangedRating: 'ranged critical strike rating',
  bonusCritSpellRating: 'spell critical strike rating',
  bonusHitTakenRating: 'hit avoidance rating',
  bonusHitTakenMeleeRating: 'melee hit avoidance rating',
  bonusHitTakenRangedRating: 'ranged hit avoidance rating',
  bonusHitTakenSpellRating: 'spell hit avoidance rating',
  bonusCritTakenRating: 'critical avoidance rating',
  bonusCritTakenMeleeRating: 'melee critical avoidance rating',
  bonusCritTakenRangedRating: 'ranged critical avoidance rating',
  bonusCritTakenSpellRating: 'spell critical avoidance rating',
  bonusResilienceRating: 'resilience rating',
  bonusHasteRating: 'haste rating',
  bonusHasteMeleeRating: 'melee haste rating',
  bonusHasteRangedRating: 'ranged haste rating',
  bonusHasteSpellRating: 'spell haste rating',
  bonusExpertiseRating: 'expertise rating',
  bonusMasteryRating: 'mastery rating',
  bonusArmorPenetration: 'armor penetration rating',
  bonusAttackPower: 'attack power',
  bonusRangedAttackPower: 'ranged attack power',
  bonusFeralAttackPower: 'attack power in feral forms',
  bonusSpellPower: 'spell power',
  bonusSpellPenetration: 'spell penetration',
};

export const REGENERATION: Words = { bonusManaRegen: 'mana', bonusHealthRegen: 'health' };

export const SCHOOLS: CodeNames = { 1: 'Holy', 2: 'Fire', 3: 'Nature', 4: 'Frost', 5: 'Shadow', 6: 'Arcane' };

export const STANDINGS: CodeNames = [
  'Hated',
  'Hostile',
  'Unfriendly',
  'Neutral',
  'Friendly',
  'Honored',
  'Revered',
  'Exalted',
];

export const GLYPHS: ReadonlyMap<string, string> = new Map([
  ['MAJOR', 'Major Glyph'],
  ['MINOR', 'Minor Glyph'],
]);

/** By what follows `sourceType.`. */
export const SOURCES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    creatureDrop: 'Drop',
    worldDrop: 'World drop',
    gameObjectDrop: 'Chest',
    vendor: 'Vendor',
    vendorPvP: 'PvP vendor',
    pvpReward: 'PvP reward',
    factionReward: 'Faction reward',
    questReward: 'Quest reward',
    providedQuest: 'Provided for a quest',
    startsQuest: 'Begins a quest',
    objQuest: 'Quest objective',
    createdBySpell: 'Crafted',
    createdByPlans: 'Crafted from plans',
    planForItem: 'Plans for an item',
    reagentSpell: 'Reagent',
    currency: 'Currency',
    pickPocket: 'Pickpocketing',
    creatureSkin: 'Skinning',
    creatureMine: 'Mining',
    creatureHerb: 'Herbalism',
  }),
);
