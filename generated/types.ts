// Generated from an XSD by armory-item. Do not edit.

// The item pages of the World of Warcraft Armory: item-tooltip.xml, and item-info.xml in an included part.
// Numbers are strict. Words are open, since the Armory localised them, and so are codes, since private servers
// add their own. The Armory published no schema: meanings are inferred from its files and stylesheets.
// item-info.xml: an item's prices, and how it is found, made and used. This is a part of armory.xsd; validate
// against that file. Each kind of element has one type, wherever it occurs.

/** One reply of the Armory. */
export interface Page {
  /** 1 where the site showed its search box. */
  globalSearch?: number;
  /** The locale of all text, such as en_us. */
  lang?: string;
  /** The path that was asked for, such as /item-tooltip.xml. */
  requestUrl?: string;
  /** The query string, such as i=40503. */
  requestQuery?: string;
  itemTooltips?: ItemTooltips;
  itemInfo?: ItemInfo;
}

/** The requested items. Empty in the reply to an unknown id. */
export interface ItemTooltips {
  itemTooltip?: ItemTooltip[];
  comparisonTooltips?: ComparisonTooltips[];
  /** The key of each entry in the order of the XML, where they do not come list after list. */
  $order?: ("itemTooltip" | "comparisonTooltips")[];
}

/** What the viewer had equipped in the same slot; never the requested item. */
export interface ComparisonTooltips {
  itemTooltip?: ItemTooltip[];
}

/** One item as its tooltip describes it. Private servers answer an unknown id with an empty one. */
export interface ItemTooltip {
  /** Absent in the tooltip of what a recipe makes. */
  id?: IntOrEmpty;
  name?: string;
  /** The name of a picture in the game, without an extension. */
  icon?: string;
  /** 0 poor, 1 common, 2 uncommon, 3 rare, 4 epic, 5 legendary, 6 artifact, 7 heirloom. */
  overallQualityId?: IntOrEmpty;
  /**
   * 0 consumable, 1 container, 2 weapon, 3 gem, 4 armor, 5 reagent, 6 projectile, 7 trade goods, 8 generic, 9
   * recipe, 10 money, 11 quiver, 12 quest, 13 key, 14 permanent, 15 miscellaneous, 16 glyph.
   */
  classId?: IntOrEmpty;
  itemLevel?: IntOrEmpty;
  /** 1 for the heroic version of an item. */
  heroic?: IntOrEmpty;
  /** The flavour text. */
  desc?: string;
  itemSource?: TooltipSource;
  /** A second spelling of itemSource. */
  source?: TooltipSource;
  /** When it binds: 0 never, 1 on pickup, 2 on equip, 3 on use, 4 and 5 quest item. */
  bonding?: IntOrEmpty;
  /** 1 where it binds to the account. */
  accountBound?: IntOrEmpty;
  /** The zone to which it is bound. */
  zoneBound?: string;
  /** The instance to which it is bound. */
  instanceBound?: string;
  /** Marks a conjured item. Its content is unknown. */
  conjured?: string;
  maxCount?: MaxCount;
  /** How many fit in one stack. */
  stackable?: IntOrEmpty;
  /** The quest that it begins. */
  startQuestId?: IntOrEmpty;
  equipData?: EquipData;
  damageData?: DamageData;
  armor?: Armor;
  /** A shield's own block value. */
  blockValue?: IntOrEmpty;
  durability?: Durability;
  socketData?: SocketData;
  /** What a gem gives, in words. */
  gemProperties?: string;
  /** MAJOR or MINOR. */
  glyphType?: string;
  /** The enchantment on a character's own copy. */
  enchant?: string;
  randomEnchantData?: RandomEnchantData;
  /** Its content is unknown. */
  heirloomInfo?: string;
  spellData?: SpellData;
  setData?: SetData;
  allowableClasses?: AllowableClasses;
  allowableRaces?: AllowableRaces;
  /** Can be 0 or -1 where there is no requirement. */
  requiredLevel?: IntOrEmpty;
  /** The lowest level to which an heirloom scales. */
  requiredLevelMin?: IntOrEmpty;
  /** The highest level to which an heirloom scales. */
  requiredLevelMax?: IntOrEmpty;
  /** The level for which an heirloom's values are given. */
  requiredLevelCurr?: IntOrEmpty;
  requiredSkill?: RequiredSkill;
  requiredAbility?: string;
  requiredFaction?: RequiredFaction;
  requiredPersonalArenaRating?: RequiredArenaRating;
  bonusStrength?: IntOrEmpty;
  bonusAgility?: IntOrEmpty;
  bonusStamina?: IntOrEmpty;
  bonusIntellect?: IntOrEmpty;
  bonusSpirit?: IntOrEmpty;
  bonusMana?: IntOrEmpty;
  /** Only a clone writes it: xmlarsenal. */
  bonusHealth?: IntOrEmpty;
  arcaneResist?: IntOrEmpty;
  fireResist?: IntOrEmpty;
  frostResist?: IntOrEmpty;
  holyResist?: IntOrEmpty;
  natureResist?: IntOrEmpty;
  shadowResist?: IntOrEmpty;
  bonusAttackPower?: IntOrEmpty;
  bonusRangedAttackPower?: IntOrEmpty;
  bonusFeralAttackPower?: IntOrEmpty;
  /** A rating. */
  bonusArmorPenetration?: IntOrEmpty;
  /** Some documents, such as those of 2008, give spell power only as the text of a spell. */
  bonusSpellPower?: IntOrEmpty;
  bonusSpellPenetration?: IntOrEmpty;
  /** Mana per 5 seconds. */
  bonusManaRegen?: IntOrEmpty;
  /** Health per 5 seconds. */
  bonusHealthRegen?: IntOrEmpty;
  bonusDefenseSkillRating?: IntOrEmpty;
  bonusDodgeRating?: IntOrEmpty;
  bonusParryRating?: IntOrEmpty;
  bonusBlockRating?: IntOrEmpty;
  bonusBlockValue?: IntOrEmpty;
  bonusExpertiseRating?: IntOrEmpty;
  bonusMasteryRating?: IntOrEmpty;
  bonusResilienceRating?: IntOrEmpty;
  /** A second spelling of bonusResilienceRating. */
  bonusResilience?: IntOrEmpty;
  bonusCritRating?: IntOrEmpty;
  bonusCritMeleeRating?: IntOrEmpty;
  bonusCritRangedRating?: IntOrEmpty;
  bonusCritSpellRating?: IntOrEmpty;
  bonusHasteRating?: IntOrEmpty;
  bonusHasteMeleeRating?: IntOrEmpty;
  bonusHasteRangedRating?: IntOrEmpty;
  bonusHasteSpellRating?: IntOrEmpty;
  bonusHitRating?: IntOrEmpty;
  bonusHitMeleeRating?: IntOrEmpty;
  bonusHitRangedRating?: IntOrEmpty;
  bonusHitSpellRating?: IntOrEmpty;
  bonusCritTakenRating?: IntOrEmpty;
  bonusCritTakenMeleeRating?: IntOrEmpty;
  bonusCritTakenRangedRating?: IntOrEmpty;
  bonusCritTakenSpellRating?: IntOrEmpty;
  bonusHitTakenRating?: IntOrEmpty;
  bonusHitTakenMeleeRating?: IntOrEmpty;
  bonusHitTakenRangedRating?: IntOrEmpty;
  bonusHitTakenSpellRating?: IntOrEmpty;
}

/** Where the item comes from. */
export interface TooltipSource {
  /** The kind of source, such as sourceType.creatureDrop or sourceType.vendor. */
  value?: string;
  areaId?: number;
  areaName?: string;
  creatureId?: number;
  creatureName?: string;
  /** n for normal, h for heroic, or empty. */
  difficulty?: string;
  dropRate?: DropRateBand;
  /** The level that the source requires. */
  reqLvl?: number;
  /** 1 for a drop in heroic mode, else 0. Only clones write it, on each boss drop. */
  is_heroic?: number;
  /** The instance's short name. Only clones write it, on each boss drop. */
  key?: string;
}

/** How many a character may own; 1 is a unique item. */
export interface MaxCount {
  value: IntOrEmpty;
  /** 1 where the limit is on wearing, not on owning. */
  uniqueEquippable?: number;
}

export interface EquipData {
  /**
   * The slot: 0 none, 1 head, 2 neck, 3 shoulders, 4 shirt, 5 and 20 chest, 6 waist, 7 legs, 8 feet, 9 wrist, 10
   * hands, 11 finger, 12 trinket, 13 one-hand, 14 and 22 off hand, 15 and 26 ranged, 16 back, 17 two-hand, 18 bag,
   * 19 tabard, 21 main hand, 23 held in off hand, 24 projectile, 25 thrown, 27 quiver, 28 relic.
   */
  inventoryType?: IntOrEmpty;
  /** The localised kind of armor or weapon, such as Mail. */
  subclassName?: string;
  /** How many slots a bag has. */
  containerSlots?: IntOrEmpty;
}

/** Empty for anything that deals no damage. */
export interface DamageData {
  damage?: Damage[];
  /** Seconds per attack. */
  speed?: DecimalOrEmpty;
  /** Damage per second. */
  dps?: DecimalOrEmpty;
}

/** One range of damage. Only clones write fractions, such as 7.5. */
export interface Damage {
  /** 0 physical, 1 holy, 2 fire, 3 nature, 4 frost, 5 shadow, 6 arcane. */
  type?: IntOrEmpty;
  min?: DecimalOrEmpty;
  max?: DecimalOrEmpty;
}

export interface Armor {
  value: IntOrEmpty;
  /** In real documents a flag, 1 where the item has extra armor, and not an amount. */
  armorBonus?: number;
}

export interface Durability {
  current?: number;
  max?: number;
}

export interface SocketData {
  socket?: Socket[];
  /** The bonus for matching every colour, in words. */
  socketMatchEnchant?: string;
}

export interface Socket {
  /** Such as Red, Yellow, Blue or Meta. */
  color: string;
  /** What the gem in it gives, in words. */
  enchant?: string;
  /** The icon of the gem in it. */
  icon?: string;
  /** 1 where the gem in it matches the socket's colour. */
  match?: number;
}

/** Marks an item with a random enchantment; empty where none has been rolled. */
export interface RandomEnchantData {
  /** What the roll adds to the name. */
  suffix?: string[];
  enchant?: string[];
  /** The key of each entry in the order of the XML, where they do not come list after list. */
  $order?: ("suffix" | "enchant")[];
}

export interface SpellData {
  spell?: TooltipSpell[];
}

/** An effect of the item. */
export interface TooltipSpell {
  /** 0 and 6 on use, 1 on equip, 2 by chance on hit. */
  trigger?: IntOrEmpty;
  desc?: string;
  charges?: IntOrEmpty;
  maxCharges?: IntOrEmpty;
  /** What a recipe makes. */
  itemTooltip?: ItemTooltip;
  /** What a recipe uses up. */
  reagent?: TooltipReagent[];
}

export interface TooltipReagent {
  name: string;
  count?: number;
}

/** The set that the item belongs to. */
export interface SetData {
  name?: string;
  requiredSkill?: RequiredSkill[];
  item?: SetMember[];
  setBonus?: SetBonus[];
  /** The key of each entry in the order of the XML, where they do not come list after list. */
  $order?: ("requiredSkill" | "item" | "setBonus")[];
}

export interface SetMember {
  name: string;
  /** 1 where the viewer wears this piece. */
  equipped?: number;
}

export interface SetBonus {
  /** How many pieces it takes. Several bonuses can share a threshold. */
  threshold: number;
  desc: string;
}

export interface AllowableClasses {
  class?: string[];
}

export interface AllowableRaces {
  race?: string[];
}

export interface RequiredSkill {
  name?: string;
  rank?: number;
  /** 1 where the viewer has the skill. */
  hasSkill?: number;
}

export interface RequiredFaction {
  name?: string;
  /** 0 hated, 1 hostile, 2 unfriendly, 3 neutral, 4 friendly, 5 honored, 6 revered, 7 exalted. */
  rep?: number;
}

export interface RequiredArenaRating {
  personalArenaRating?: number;
}

/** Not a percentage: 0 none, 1 is 1-2%, 2 is 3-14%, 3 is 15-24%, 4 is 25-50%, 5 is 51-99%, 6 always. */
export type DropRateBand = number;

/** Only clones leave it empty, for any chance of 1 to 3%. */
export type DropRateBandOrEmpty = number | null;

/** A whole number. An empty element or attribute counts as not given. */
export type IntOrEmpty = number | null;

/** A decimal number. An empty element or attribute counts as not given. */
export type DecimalOrEmpty = number | null;

/** The requested item. Empty in the reply to an unknown id. */
export interface ItemInfo {
  item?: InfoItem[];
  miniSearch?: MiniSearch[];
  /** The key of each entry in the order of the XML, where they do not come list after list. */
  $order?: ("item" | "miniSearch")[];
}

/** An item: the requested one, or one that its page mentions. */
export interface InfoItem {
  id?: number;
  name?: string;
  icon?: string;
  /** The codes of a tooltip's overallQualityId. */
  quality?: number;
  /** How many are needed or made. */
  count?: number;
  /** The item level. */
  level?: number;
  /** The localised kind of item, such as Cloth. */
  type?: string;
  /** 1 where it can be sold at auction. */
  canAuction?: number;
  /** 1 where every member of a group can loot it. */
  multiLoot?: number;
  requiredSkill?: string;
  requiredSkillRank?: number;
  dropRate?: DropRateBand;
  /** The fewest that drop at once. */
  minCount?: number;
  /** The most that drop at once. */
  maxCount?: number;
  cost?: Cost;
  vendors?: Creatures;
  /** What this item buys. */
  currencyFor?: InfoItems;
  /** Who drops it. */
  dropCreatures?: Creatures;
  /** From whom herbalists gather it. */
  herbCreatures?: Creatures;
  /** From whom miners gather it. */
  mineCreatures?: Creatures;
  /** From whom skinners gather it. */
  skinCreatures?: Creatures;
  /** From whom rogues steal it. */
  pickPocketCreatures?: Creatures;
  /** The chests that hold it. */
  containerObjects?: ContainerObjects;
  rewardFromQuests?: Quests;
  objectiveOfQuests?: Quests;
  /** The quests that hand it out when they begin. */
  providedForQuests?: Quests;
  /** The quest that it begins. */
  startsQuest?: Quests;
  /** The spells that make it. */
  createdBy?: CraftingSpells;
  /** The spells that it teaches. */
  plansFor?: CraftingSpells;
  /** The spells that use it up. */
  reagentFor?: CraftingSpells;
  disenchantLoot?: DisenchantLoot;
  randomProperties?: RandomProperties;
  translationFor?: TranslationFor;
}

export interface InfoItems {
  item?: InfoItem[];
}

export interface Cost {
  /** In copper. */
  buyPrice?: Price;
  /** In copper. */
  sellPrice?: Price;
  /** In honor points. */
  honor?: Price;
  /** In arena points. */
  arena?: Price;
  /** The faction whose honor is meant. */
  factionId?: number;
  /** Items that are paid for it. */
  token?: CountedItem[];
}

/** So many of an item. */
export interface CountedItem {
  id?: number;
  name?: string;
  icon?: string;
  /** The codes of a tooltip's overallQualityId. */
  quality?: number;
  /** How many are needed or made. */
  count?: number;
}

export interface Creatures {
  creature?: Creature[];
  info?: CreatureSummary[];
  /** The key of each entry in the order of the XML, where they do not come list after list. */
  $order?: ("creature" | "info")[];
}

/** Stands for many creatures at once. Known from the Armory's stylesheets only. */
export interface CreatureSummary {
  minLevel?: number;
  maxLevel?: number;
  /** The mean of their highest levels. */
  avgMaxLevel?: number;
  /** Their rank, in a single creature's codes. */
  classification?: number;
  dropRate?: DropRateBand;
  type?: CreatureType[];
}

/** A localised kind of creature, such as Beast. */
export interface CreatureType {
  name?: string;
}

export interface Creature {
  id?: number;
  name?: string;
  area?: string;
  /** 1 in the heroic mode of an instance. */
  heroic?: number;
  dropRate?: DropRateBand;
  /** The query of an Armory search for this source's loot. */
  url?: string;
  /** The query of an Armory search for the area's loot. */
  areaUrl?: string;
  title?: string;
  /** The localised kind of creature, such as Humanoid. */
  type?: string;
  /** Its rank as a code: 0 is an ordinary creature, 3 a boss. */
  classification?: number;
  minLevel?: number;
  maxLevel?: number;
}

export interface ContainerObjects {
  object?: ContainerObject[];
}

export interface ContainerObject {
  id?: number;
  name?: string;
  area?: string;
  /** 1 in the heroic mode of an instance. */
  heroic?: number;
  dropRate?: DropRateBand;
  /** The query of an Armory search for this source's loot. */
  url?: string;
  /** The query of an Armory search for the area's loot. */
  areaUrl?: string;
}

export interface Quests {
  quest?: Quest[];
}

export interface Quest {
  id?: number;
  name?: string;
  area?: string;
  /** Such as Dungeon or Raid. */
  type?: string;
  level?: number;
  /** The level from which it is offered. */
  reqMinLevel?: number;
  suggestedPartySize?: number;
}

export interface CraftingSpells {
  spell?: CraftingSpell[];
}

export interface CraftingSpell {
  id?: number;
  name?: string;
  icon?: string;
  /** What it makes. */
  item?: InfoItem[];
  /** What it uses up. */
  reagent?: CountedItem[];
  /** The key of each entry in the order of the XML, where they do not come list after list. */
  $order?: ("item" | "reagent")[];
}

/** What disenchanting the item gives. */
export interface DisenchantLoot {
  /** The enchanting skill that it takes. */
  requiredSkillRank?: number;
  item?: InfoItem[];
}

/** The random enchantments that the item can have. */
export interface RandomProperties {
  randomProperty?: RandomProperty[];
}

export interface RandomProperty {
  /** What it adds to the name. */
  suffix?: string;
  randomPropertyEnchant?: RandomPropertyEnchant[];
}

/** No document at hand shows its content, so it takes any text, and a name. */
export interface RandomPropertyEnchant {
  value: string;
  name?: string;
}

/** The item's twin in the other faction. */
export interface TranslationFor {
  /** A faction, as 0 or 1. */
  factionEquiv?: number;
  item?: InfoItem[];
}

/** The search that led to the page. Known from the Armory's older stylesheet only. */
export interface MiniSearch {
  searchType?: string;
  searchQuery?: string;
  selectedTab?: string;
  /** The page of results. */
  page?: number;
  /** A parameter of the search. Its meaning is unknown. */
  pn?: string;
  /** A parameter of the search. Its meaning is unknown. */
  pr?: string;
  /** A parameter of the search. Its meaning is unknown. */
  pi?: string;
  filters?: SearchFilters;
}

export interface SearchFilters {
  filter?: SearchFilter[];
}

export interface SearchFilter {
  name?: string;
  value?: string;
}

/** Only clones go past 2147483647: they keep prices in 32 bits without a sign. */
export type Price = number;

/** An empty attribute counts as not given. */
export type PriceOrEmpty = number | null;
