import type { ItemTooltip, SetBonus, SetData, TooltipSource } from '../../generated/types.js';
import { entryOf } from '../entry-of.js';
import { checkedTooltip } from './checked-tooltip.js';
import type { Item, ItemSet, ItemSource } from './item.js';
import { withToJson } from './item-json.js';

const int = (value: number | null | undefined): number => value ?? 0;
const text = (value: string | undefined): string | null => value?.trim() ?? null;

/** The fields of a tooltip that `toItem` reads. */
export const PROJECTED_FIELDS: readonly (keyof ItemTooltip)[] = [
  'id',
  'name',
  'icon',
  'overallQualityId',
  'bonding',
  'classId',
  'equipData',
  'bonusStrength',
  'bonusAgility',
  'bonusStamina',
  'bonusIntellect',
  'bonusSpirit',
  'armor',
  'socketData',
  'durability',
  'allowableClasses',
  'requiredLevel',
  'bonusAttackPower',
  'bonusCritRating',
  'bonusExpertiseRating',
  'bonusHasteRating',
  'bonusHitRating',
  'bonusSpellPower',
  'bonusResilienceRating',
  'bonusResilience',
  'spellData',
  'setData',
  'itemSource',
  'source',
];

/**
 * Projects a decoded tooltip onto the `Item`.
 *
 * @throws {TypeError} at a key that the schema gives only to other elements, and at a value in a shape that
 * `decode` does not give.
 */
export function toItem(tooltip: ItemTooltip): Item {
  // The view only checks. Projected from the tooltip itself, an Item that takes over a whole part holds no Proxy.
  project(checkedTooltip(tooltip));
  return project(tooltip);
}

/** For a tooltip that was validated here. It needs no field, whichever of them the XSD requires. */
export function project(tooltip: Partial<ItemTooltip>): Item {
  const source = tooltip.itemSource ?? tooltip.source;
  return {
    id: int(tooltip.id),
    name: text(tooltip.name),
    icon: text(tooltip.icon),
    quality: int(tooltip.overallQualityId),
    bonding: int(tooltip.bonding),
    classId: int(tooltip.classId),
    equipInventoryType: int(tooltip.equipData?.inventoryType),
    equipSubclass: text(tooltip.equipData?.subclassName),
    strength: int(tooltip.bonusStrength),
    agility: int(tooltip.bonusAgility),
    stamina: int(tooltip.bonusStamina),
    intellect: int(tooltip.bonusIntellect),
    spirit: int(tooltip.bonusSpirit),
    armor: int(tooltip.armor?.value),
    addedArmor: int(tooltip.armor?.armorBonus),
    sockets: tooltip.socketData?.socket?.map(({ color }) => color.trim()) ?? [],
    maxDurability: int(tooltip.durability?.max),
    allowedClasses: tooltip.allowableClasses?.class?.map((name) => name.trim()) ?? [],
    requiredLevel: int(tooltip.requiredLevel),
    attackPower: int(tooltip.bonusAttackPower),
    critRating: int(tooltip.bonusCritRating),
    expertiseRating: int(tooltip.bonusExpertiseRating),
    hasteRating: int(tooltip.bonusHasteRating),
    hitRating: int(tooltip.bonusHitRating),
    spellpower: int(tooltip.bonusSpellPower),
    resilience: int(tooltip.bonusResilienceRating ?? tooltip.bonusResilience),
    spells: tooltip.spellData?.spell?.map(({ trigger, desc }) => ({ trigger: int(trigger), desc: text(desc) })) ?? [],
    itemSet: tooltip.setData ? toItemSet(tooltip.setData) : null,
    source: source ? toItemSource(source) : null,
  };
}

function toItemSet({ name, item = [], setBonus = [] }: SetData): ItemSet {
  return { name: text(name), items: item.map((piece) => piece.name.trim()), bonuses: toBonuses(setBonus) };
}

function toBonuses(setBonuses: SetBonus[]): Map<number, string> {
  const bonuses = new Map<number, string>();
  for (const [pieces, texts] of bonusesByPieces(setBonuses)) bonuses.set(pieces, texts.join('\n'));
  return withToJson(bonuses);
}

export function bonusesByPieces(setBonuses: SetBonus[]): Map<number, string[]> {
  const bonuses = new Map<number, string[]>();
  for (const { threshold, desc } of setBonuses) entryOf(bonuses, threshold, () => []).push(desc.trim());
  return bonuses;
}

function toItemSource(source: Partial<TooltipSource>): ItemSource {
  const sourceType = text(source.value);
  const drop: Partial<TooltipSource> = sourceType === 'sourceType.creatureDrop' ? source : {};
  return {
    sourceType,
    areaId: int(drop.areaId),
    areaName: text(drop.areaName),
    creatureId: int(drop.creatureId),
    creatureName: text(drop.creatureName),
    difficulty: text(drop.difficulty),
    dropRate: int(drop.dropRate),
  };
}
