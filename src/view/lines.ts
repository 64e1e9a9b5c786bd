import type {
  Damage,
  DamageData,
  EquipData,
  ItemTooltip,
  RequiredSkill,
  SetData,
  TooltipSource,
  TooltipSpell,
} from '../../generated/types.js';
import { bondingNames, dropRateNames, qualityNames, slotNames, triggerNames } from '../armory/names.js';
import { isOn, listed, say } from './checked.js';
import { afterGap, GAP, indented, type Line, type Tone, toLines } from './line.js';
import { EFFECTS, GLYPHS, type NumberField, REGENERATION, SCHOOLS, SOURCES, STANDINGS, STATS } from './words.js';

const PROJECTILE_CLASS = 6;
const PROJECTILE_SLOT = 24;
const SOCKETS = new Map((['red', 'yellow', 'blue', 'meta'] as const).map((tone): [string, Tone] => [tone, tone]));

/** An item as players know it, from top to bottom. The first line is its name. */
export function tooltipLines(tooltip: ItemTooltip): Line[] {
  return [...body(tooltip), ...afterGap(source(tooltip.itemSource ?? tooltip.source))];
}

function body(tooltip: ItemTooltip): Line[] {
  const { desc, setData } = tooltip;
  const flavour = toLines(desc?.trim() && `"${desc.trim()}"`, 'gold');
  return [title, ownership, gear, stats, sockets, requirements, effects]
    .flatMap((section) => section(tooltip))
    .concat(flavour, afterGap(setData ? set(setData) : []), tooltip.spellData?.spell?.flatMap(product) ?? []);
}

function title({ id, name, overallQualityId, randomEnchantData, heroic }: ItemTooltip): Line[] {
  const text = listed([name?.trim() || say`Item ${id ?? 'without a name'}`, ...(randomEnchantData?.suffix ?? [])], ' ');
  const tone = (qualityNames[overallQualityId ?? 1]?.toLowerCase() ?? 'common') as Tone;
  const lines = toLines(text.replaceAll('\n', ' '), tone).map((line) => ({ ...line, isTitle: true }));
  return [...lines, ...toLines(isOn(heroic) && 'Heroic', 'effect')];
}

function ownership({ bonding, accountBound, maxCount, ...tooltip }: ItemTooltip): Line[] {
  const unique = isOn(maxCount?.uniqueEquippable) ? 'Unique-Equipped' : 'Unique';
  const most = maxCount?.value ?? 0;
  return [
    tooltip.zoneBound,
    tooltip.instanceBound,
    tooltip.conjured !== undefined && 'Conjured Item',
    isOn(accountBound) ? 'Binds to account' : bonding && (bondingNames[bonding] ?? `Binding ${bonding}`),
    (most > 0 || maxCount?.uniqueEquippable) && (most > 1 ? `${unique} (${most})` : unique),
    isOn(tooltip.startQuestId) && 'This Item Begins a Quest',
    GLYPHS.get(tooltip.glyphType?.trim() ?? '') ?? tooltip.glyphType,
  ].flatMap((text) => toLines(text));
}

function gear({ equipData, damageData, classId, armor, blockValue }: ItemTooltip): Line[] {
  const isAmmunition = classId === PROJECTILE_CLASS || equipData?.inventoryType === PROJECTILE_SLOT;
  return [
    ...kindOfGear(equipData),
    ...(isAmmunition && !damageData?.speed ? ammunition(damageData) : weapon(damageData)),
    ...toLines(armor?.value && `${armor.value} Armor`, armor?.armorBonus ? 'effect' : 'plain'),
    ...toLines(blockValue && say`${blockValue} Block`),
  ];
}

function kindOfGear({ inventoryType, subclassName, containerSlots }: Partial<EquipData> = {}): Line[] {
  if (containerSlots) return toLines(say`${containerSlots} Slot ${subclassName ?? 'Bag'}`);
  const slot = inventoryType && (slotNames[inventoryType] ?? `Slot ${inventoryType}`);
  if (!slot) return toLines(subclassName);
  // Relics and thrown weapons can have a subclass of their slot's name.
  return toLines(slot, 'plain', subclassName?.trim().toLowerCase() === slot.toLowerCase() ? undefined : subclassName);
}

function weapon({ damage: [first, ...extra] = [], speed, dps }: Partial<DamageData> = {}): Line[] {
  return [
    ...toLines(first && damage(first), 'plain', speed ? `Speed ${speed.toFixed(2)}` : undefined),
    ...extra.flatMap((more) => toLines(`+${damage(more)}`)),
    ...toLines(dps && `(${dps.toFixed(1)} damage per second)`),
  ];
}

/** Its range stands for the mean of the two ends: 91 to 92 is how the Armory says 91.5. */
function ammunition({ damage = [], dps }: Partial<DamageData> = {}): Line[] {
  const added = damage.reduce((sum, { min, max }) => sum + ((min ?? max ?? 0) + (max ?? min ?? 0)) / 2, 0) || dps;
  return toLines(added && `Adds ${Number(added.toFixed(2))} damage per second`);
}

function damage({ min, max, type }: Damage): string {
  const amount = [...new Set([min ?? max ?? 0, max ?? min ?? 0])].join(' - ');
  return [amount, type && (SCHOOLS[type] ?? `School ${type}`), 'Damage'].filter(Boolean).join(' ');
}

/** Each field of `words` that the tooltip gives, as its amount and its word. */
function amounts(tooltip: Partial<ItemTooltip>, words: typeof STATS): [amount: number, word: string][] {
  return Object.entries(words).flatMap(([field, word]) => {
    const amount = tooltip[field as NumberField];
    return amount ? [[amount, word] as [number, string]] : [];
  });
}

function stats(tooltip: ItemTooltip): Line[] {
  const rolled = tooltip.randomEnchantData && (tooltip.randomEnchantData.enchant ?? ['<Random enchantment>']);
  return [
    ...amounts(tooltip, STATS).flatMap(([amount, stat]) => toLines(`${amount > 0 ? '+' : ''}${amount} ${stat}`)),
    ...toLines(tooltip.gemProperties),
    ...[tooltip.enchant, ...(rolled ?? [])].flatMap((text) => toLines(text, 'effect')),
  ];
}

function sockets({ socketData }: ItemTooltip): Line[] {
  const { socket = [], socketMatchEnchant } = socketData ?? {};
  const isMatched = socket.length > 0 && socket.every(({ match }) => isOn(match));
  return [
    ...socket.flatMap(({ color, enchant }) =>
      toLines(`${color} Socket${enchant ? say`: ${enchant}` : ''}`, SOCKETS.get(color.trim().toLowerCase()) ?? 'muted'),
    ),
    ...toLines(socketMatchEnchant && say`Socket Bonus: ${socketMatchEnchant}`, isMatched ? 'effect' : 'muted'),
  ];
}

function requirements(tooltip: ItemTooltip): Line[] {
  const {
    durability,
    requiredLevel,
    requiredLevelMax,
    requiredLevelCurr,
    requiredFaction: faction,
    itemLevel,
  } = tooltip;
  const classes = tooltip.allowableClasses?.class;
  const races = tooltip.allowableRaces?.race;
  const rating = tooltip.requiredPersonalArenaRating?.personalArenaRating;
  const standing = STANDINGS[faction?.rep ?? -1];
  return [
    durability?.max && say`Durability ${durability.current ?? durability.max} / ${durability.max}`,
    classes && `Classes: ${listed(classes)}`,
    races && `Races: ${listed(races)}`,
    requiredLevelMax
      ? say`Requires Level ${tooltip.requiredLevelMin ?? 1} to ${requiredLevelMax}${requiredLevelCurr ? say` (${requiredLevelCurr})` : ''}`
      : (requiredLevel ?? 0) > 0 && `Requires Level ${requiredLevel}`,
    skill(tooltip.requiredSkill),
    tooltip.requiredAbility && say`Requires ${tooltip.requiredAbility}`,
    faction?.name && say`Requires ${faction.name}${standing ? ` - ${standing}` : ''}`,
    rating && say`Requires a personal arena rating of ${rating}`,
    itemLevel && say`Item Level ${itemLevel}`,
  ].flatMap((text) => toLines(text));
}

function skill({ name, rank }: Partial<RequiredSkill> = {}): string | undefined {
  return name && say`Requires ${name}${rank ? say` (${rank})` : ''}`;
}

function effects(tooltip: ItemTooltip): Line[] {
  const bonusResilienceRating = tooltip.bonusResilienceRating ?? tooltip.bonusResilience;
  const ratings = amounts({ ...tooltip, bonusResilienceRating }, EFFECTS);
  return [
    ...ratings.map(
      ([amount, what]) => `Equip: ${amount > 0 ? 'Increases' : 'Decreases'} ${what} by ${Math.abs(amount)}.`,
    ),
    ...amounts(tooltip, REGENERATION).map(([amount, what]) => `Equip: Restores ${amount} ${what} per 5 sec.`),
    ...(tooltip.spellData?.spell ?? []).map(spell),
  ].flatMap((text) => toLines(text, 'effect'));
}

function spell({ trigger, desc, charges }: TooltipSpell): string {
  if (!desc?.trim()) return '';
  const count = Math.abs(charges ?? 0);
  return `${triggerNames[trigger ?? -1] ?? 'Effect'}: ${desc.trim()}${count > 1 ? ` (${count} charges)` : ''}`;
}

function product({ itemTooltip, reagent }: TooltipSpell): Line[] {
  const reagents = reagent?.map(({ name, count }) => (count && count > 1 ? `${name} (${count})` : name));
  return [
    ...(itemTooltip ? [GAP, ...indented(body(itemTooltip))] : []),
    ...afterGap(toLines(reagents && `Requires ${listed(reagents)}`)),
  ];
}

function set({ name, item = [], setBonus = [], requiredSkill = [] }: SetData): Line[] {
  const worn = item.filter(({ equipped }) => isOn(equipped)).length;
  return [
    ...toLines(`${name ?? 'Set'}${item.length > 0 ? ` (${worn}/${item.length})` : ''}`, 'gold'),
    ...requiredSkill.flatMap((required) => toLines(skill(required))),
    ...indented(item.flatMap((piece) => toLines(piece.name, piece.equipped ? 'plain' : 'muted'))),
    ...setBonus
      .toSorted((a, b) => a.threshold - b.threshold)
      .flatMap(({ threshold, desc }) => toLines(`(${threshold}) Set: ${desc}`, worn >= threshold ? 'effect' : 'muted')),
  ];
}

function kindOfSource(value = ''): string {
  const kind = value.trim().replace(/^sourceType\./, '');
  return kind === 'none' ? '' : (SOURCES.get(kind) ?? kind);
}

function source({
  value,
  areaName,
  creatureName,
  difficulty,
  is_heroic,
  dropRate,
}: Partial<TooltipSource> = {}): Line[] {
  const kind = kindOfSource(value);
  const area = [areaName, (difficulty === 'h' || is_heroic === 1) && '(Heroic)'].filter(Boolean).join(' ');
  return [
    kind && `Source: ${kind}`,
    creatureName && `From: ${creatureName}`,
    areaName ? `Zone: ${area}` : area && 'Difficulty: Heroic',
    dropRate && `Drop rate: ${dropRateNames[dropRate] ?? `band ${dropRate}`}`,
  ].flatMap((text) => toLines(text, 'gold'));
}
