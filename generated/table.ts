// Generated from the XSD by `npm run codegen`. Do not edit.

export interface Table {
  /** The type of each element that may be a root. */
  roots: Record<string, string>;
  types: Record<string, SimpleEntry | ComplexEntry>;
}

export interface SimpleEntry {
  kind: 'string' | 'boolean' | 'integer' | 'decimal' | 'double';
  whiteSpace: 'preserve' | 'replace' | 'collapse';
  nullable: boolean;
  /** As the XSD spells them, for messages. */
  patterns?: string[];
}

export interface ComplexEntry {
  /** The schema file that declares the type. */
  file: string;
  group?: 'all' | 'sequence' | 'choice';
  /** The type of its text, which the tree holds as `value`. */
  text?: string;
  attributes: FieldEntry[];
  children: FieldEntry[];
}

export interface FieldEntry {
  name: string;
  type: string;
  /** Its name in the tree, where that differs. */
  key?: string;
  list?: true;
  /** Blank text counts as not given. */
  omitsBlank?: true;
  /** No child may follow one of a higher rank. */
  rank?: number;
  default?: string;
}

export const table: Table = {
  roots: { page: "Page", itemTooltips: "ItemTooltips", itemTooltip: "ItemTooltip" },
  types: {
    Page: {
      file: "armory.xsd",
      group: "sequence",
      attributes: [
        { name: "globalSearch", type: "xs:int", omitsBlank: true },
        { name: "lang", type: "xs:string" },
        { name: "requestUrl", type: "xs:string" },
        { name: "requestQuery", type: "xs:string" },
      ],
      children: [
        { name: "itemTooltips", type: "ItemTooltips" },
        { name: "itemInfo", type: "ItemInfo" },
      ],
    },
    ItemTooltips: {
      file: "armory.xsd",
      group: "choice",
      attributes: [],
      children: [
        { name: "itemTooltip", type: "ItemTooltip", list: true },
        { name: "comparisonTooltips", type: "ComparisonTooltips", list: true },
      ],
    },
    ComparisonTooltips: {
      file: "armory.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "itemTooltip", type: "ItemTooltip", list: true },
      ],
    },
    ItemTooltip: {
      file: "armory.xsd",
      group: "all",
      attributes: [],
      children: [
        { name: "id", type: "IntOrEmpty" },
        { name: "name", type: "xs:string" },
        { name: "icon", type: "xs:string" },
        { name: "overallQualityId", type: "IntOrEmpty" },
        { name: "classId", type: "IntOrEmpty" },
        { name: "itemLevel", type: "IntOrEmpty" },
        { name: "heroic", type: "IntOrEmpty" },
        { name: "desc", type: "xs:string" },
        { name: "itemSource", type: "TooltipSource" },
        { name: "source", type: "TooltipSource" },
        { name: "bonding", type: "IntOrEmpty" },
        { name: "accountBound", type: "IntOrEmpty" },
        { name: "zoneBound", type: "xs:string" },
        { name: "instanceBound", type: "xs:string" },
        { name: "conjured", type: "xs:string" },
        { name: "maxCount", type: "MaxCount" },
        { name: "stackable", type: "IntOrEmpty" },
        { name: "startQuestId", type: "IntOrEmpty" },
        { name: "equipData", type: "EquipData" },
        { name: "damageData", type: "DamageData" },
        { name: "armor", type: "Armor" },
        { name: "blockValue", type: "IntOrEmpty" },
        { name: "durability", type: "Durability" },
        { name: "socketData", type: "SocketData" },
        { name: "gemProperties", type: "xs:string" },
        { name: "glyphType", type: "xs:string" },
        { name: "enchant", type: "xs:string" },
        { name: "randomEnchantData", type: "RandomEnchantData" },
        { name: "heirloomInfo", type: "xs:string" },
        { name: "spellData", type: "SpellData" },
        { name: "setData", type: "SetData" },
        { name: "allowableClasses", type: "AllowableClasses" },
        { name: "allowableRaces", type: "AllowableRaces" },
        { name: "requiredLevel", type: "IntOrEmpty" },
        { name: "requiredLevelMin", type: "IntOrEmpty" },
        { name: "requiredLevelMax", type: "IntOrEmpty" },
        { name: "requiredLevelCurr", type: "IntOrEmpty" },
        { name: "requiredSkill", type: "RequiredSkill" },
        { name: "requiredAbility", type: "xs:string" },
        { name: "requiredFaction", type: "RequiredFaction" },
        { name: "requiredPersonalArenaRating", type: "RequiredArenaRating" },
        { name: "bonusStrength", type: "IntOrEmpty" },
        { name: "bonusAgility", type: "IntOrEmpty" },
        { name: "bonusStamina", type: "IntOrEmpty" },
        { name: "bonusIntellect", type: "IntOrEmpty" },
        { name: "bonusSpirit", type: "IntOrEmpty" },
        { name: "bonusMana", type: "IntOrEmpty" },
        { name: "bonusHealth", type: "IntOrEmpty" },
        { name: "arcaneResist", type: "IntOrEmpty" },
        { name: "fireResist", type: "IntOrEmpty" },
        { name: "frostResist", type: "IntOrEmpty" },
        { name: "holyResist", type: "IntOrEmpty" },
        { name: "natureResist", type: "IntOrEmpty" },
        { name: "shadowResist", type: "IntOrEmpty" },
        { name: "bonusAttackPower", type: "IntOrEmpty" },
        { name: "bonusRangedAttackPower", type: "IntOrEmpty" },
        { name: "bonusFeralAttackPower", type: "IntOrEmpty" },
        { name: "bonusArmorPenetration", type: "IntOrEmpty" },
        { name: "bonusSpellPower", type: "IntOrEmpty" },
        { name: "bonusSpellPenetration", type: "IntOrEmpty" },
        { name: "bonusManaRegen", type: "IntOrEmpty" },
        { name: "bonusHealthRegen", type: "IntOrEmpty" },
        { name: "bonusDefenseSkillRating", type: "IntOrEmpty" },
        { name: "bonusDodgeRating", type: "IntOrEmpty" },
        { name: "bonusParryRating", type: "IntOrEmpty" },
        { name: "bonusBlockRating", type: "IntOrEmpty" },
        { name: "bonusBlockValue", type: "IntOrEmpty" },
        { name: "bonusExpertiseRating", type: "IntOrEmpty" },
        { name: "bonusMasteryRating", type: "IntOrEmpty" },
        { name: "bonusResilienceRating", type: "IntOrEmpty" },
        { name: "bonusResilience", type: "IntOrEmpty" },
        { name: "bonusCritRating", type: "IntOrEmpty" },
        { name: "bonusCritMeleeRating", type: "IntOrEmpty" },
        { name: "bonusCritRangedRating", type: "IntOrEmpty" },
        { name: "bonusCritSpellRating", type: "IntOrEmpty" },
        { name: "bonusHasteRating", type: "IntOrEmpty" },
        { name: "bonusHasteMeleeRating", type: "IntOrEmpty" },
        { name: "bonusHasteRangedRating", type: "IntOrEmpty" },
        { name: "bonusHasteSpellRating", type: "IntOrEmpty" },
        { name: "bonusHitRating", type: "IntOrEmpty" },
        { name: "bonusHitMeleeRating", type: "IntOrEmpty" },
        { name: "bonusHitRangedRating", type: "IntOrEmpty" },
        { name: "bonusHitSpellRating", type: "IntOrEmpty" },
        { name: "bonusCritTakenRating", type: "IntOrEmpty" },
        { name: "bonusCritTakenMeleeRating", type: "IntOrEmpty" },
        { name: "bonusCritTakenRangedRating", type: "IntOrEmpty" },
        { name: "bonusCritTakenSpellRating", type: "IntOrEmpty" },
        { name: "bonusHitTakenRating", type: "IntOrEmpty" },
        { name: "bonusHitTakenMeleeRating", type: "IntOrEmpty" },
        { name: "bonusHitTakenRangedRating", type: "IntOrEmpty" },
        { name: "bonusHitTakenSpellRating", type: "IntOrEmpty" },
      ],
    },
    TooltipSource: {
      file: "armory.xsd",
      attributes: [
        { name: "value", type: "xs:string" },
        { name: "areaId", type: "xs:int", omitsBlank: true },
        { name: "areaName", type: "xs:string" },
        { name: "creatureId", type: "xs:int", omitsBlank: true },
        { name: "creatureName", type: "xs:string" },
        { name: "difficulty", type: "xs:string" },
        { name: "dropRate", type: "DropRateBand", omitsBlank: true },
        { name: "reqLvl", type: "xs:int", omitsBlank: true },
        { name: "is_heroic", type: "xs:int", omitsBlank: true },
        { name: "key", type: "xs:string" },
      ],
      children: [],
    },
    MaxCount: {
      file: "armory.xsd",
      text: "IntOrEmpty",
      attributes: [
        { name: "uniqueEquippable", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    EquipData: {
      file: "armory.xsd",
      group: "all",
      attributes: [],
      children: [
        { name: "inventoryType", type: "IntOrEmpty" },
        { name: "subclassName", type: "xs:string" },
        { name: "containerSlots", type: "IntOrEmpty" },
      ],
    },
    DamageData: {
      file: "armory.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "damage", type: "Damage", list: true },
        { name: "speed", type: "DecimalOrEmpty", rank: 1 },
        { name: "dps", type: "DecimalOrEmpty", rank: 2 },
      ],
    },
    Damage: {
      file: "armory.xsd",
      group: "all",
      attributes: [],
      children: [
        { name: "type", type: "IntOrEmpty" },
        { name: "min", type: "DecimalOrEmpty" },
        { name: "max", type: "DecimalOrEmpty" },
      ],
    },
    Armor: {
      file: "armory.xsd",
      text: "IntOrEmpty",
      attributes: [
        { name: "armorBonus", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    Durability: {
      file: "armory.xsd",
      attributes: [
        { name: "current", type: "xs:int", omitsBlank: true },
        { name: "max", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    SocketData: {
      file: "armory.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "socket", type: "Socket", list: true },
        { name: "socketMatchEnchant", type: "xs:string", rank: 1 },
      ],
    },
    Socket: {
      file: "armory.xsd",
      attributes: [
        { name: "color", type: "xs:string" },
        { name: "enchant", type: "xs:string" },
        { name: "icon", type: "xs:string" },
        { name: "match", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    RandomEnchantData: {
      file: "armory.xsd",
      group: "choice",
      attributes: [],
      children: [
        { name: "suffix", type: "xs:string", list: true },
        { name: "enchant", type: "xs:string", list: true },
      ],
    },
    SpellData: {
      file: "armory.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "spell", type: "TooltipSpell", list: true },
      ],
    },
    TooltipSpell: {
      file: "armory.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "trigger", type: "IntOrEmpty" },
        { name: "desc", type: "xs:string", rank: 1 },
        { name: "charges", type: "IntOrEmpty", rank: 2 },
        { name: "maxCharges", type: "IntOrEmpty", rank: 3 },
        { name: "itemTooltip", type: "ItemTooltip", rank: 4 },
        { name: "reagent", type: "TooltipReagent", list: true, rank: 5 },
      ],
    },
    TooltipReagent: {
      file: "armory.xsd",
      attributes: [
        { name: "name", type: "xs:string" },
        { name: "count", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    SetData: {
      file: "armory.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "name", type: "xs:string" },
        { name: "requiredSkill", type: "RequiredSkill", list: true, rank: 1 },
        { name: "item", type: "SetMember", list: true, rank: 1 },
        { name: "setBonus", type: "SetBonus", list: true, rank: 1 },
      ],
    },
    SetMember: {
      file: "armory.xsd",
      attributes: [
        { name: "name", type: "xs:string" },
        { name: "equipped", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    SetBonus: {
      file: "armory.xsd",
      attributes: [
        { name: "threshold", type: "xs:int" },
        { name: "desc", type: "xs:string" },
      ],
      children: [],
    },
    AllowableClasses: {
      file: "armory.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "class", type: "xs:string", list: true },
      ],
    },
    AllowableRaces: {
      file: "armory.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "race", type: "xs:string", list: true },
      ],
    },
    RequiredSkill: {
      file: "armory.xsd",
      attributes: [
        { name: "name", type: "xs:string" },
        { name: "rank", type: "xs:int", omitsBlank: true },
        { name: "hasSkill", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    RequiredFaction: {
      file: "armory.xsd",
      attributes: [
        { name: "name", type: "xs:string" },
        { name: "rep", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    RequiredArenaRating: {
      file: "armory.xsd",
      attributes: [
        { name: "personalArenaRating", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    DropRateBand: { kind: "integer", whiteSpace: "collapse", nullable: false },
    DropRateBandOrEmpty: { kind: "integer", whiteSpace: "collapse", nullable: true },
    IntOrEmpty: { kind: "integer", whiteSpace: "collapse", nullable: true },
    DecimalOrEmpty: { kind: "decimal", whiteSpace: "collapse", nullable: true },
    ItemInfo: {
      file: "item-info.xsd",
      group: "choice",
      attributes: [],
      children: [
        { name: "item", type: "InfoItem", list: true },
        { name: "miniSearch", type: "MiniSearch", list: true },
      ],
    },
    InfoItem: {
      file: "item-info.xsd",
      group: "all",
      attributes: [
        { name: "id", type: "xs:int", omitsBlank: true },
        { name: "name", type: "xs:string" },
        { name: "icon", type: "xs:string" },
        { name: "quality", type: "xs:int", omitsBlank: true },
        { name: "count", type: "xs:int", omitsBlank: true },
        { name: "level", type: "xs:int", omitsBlank: true },
        { name: "type", type: "xs:string" },
        { name: "canAuction", type: "xs:int", omitsBlank: true },
        { name: "multiLoot", type: "xs:int", omitsBlank: true },
        { name: "requiredSkill", type: "xs:string" },
        { name: "requiredSkillRank", type: "xs:int", omitsBlank: true },
        { name: "dropRate", type: "DropRateBand", omitsBlank: true },
        { name: "minCount", type: "xs:int", omitsBlank: true },
        { name: "maxCount", type: "xs:int", omitsBlank: true },
      ],
      children: [
        { name: "cost", type: "Cost" },
        { name: "vendors", type: "Creatures" },
        { name: "currencyFor", type: "InfoItems" },
        { name: "dropCreatures", type: "Creatures" },
        { name: "herbCreatures", type: "Creatures" },
        { name: "mineCreatures", type: "Creatures" },
        { name: "skinCreatures", type: "Creatures" },
        { name: "pickPocketCreatures", type: "Creatures" },
        { name: "containerObjects", type: "ContainerObjects" },
        { name: "rewardFromQuests", type: "Quests" },
        { name: "objectiveOfQuests", type: "Quests" },
        { name: "providedForQuests", type: "Quests" },
        { name: "startsQuest", type: "Quests" },
        { name: "createdBy", type: "CraftingSpells" },
        { name: "plansFor", type: "CraftingSpells" },
        { name: "reagentFor", type: "CraftingSpells" },
        { name: "disenchantLoot", type: "DisenchantLoot" },
        { name: "randomProperties", type: "RandomProperties" },
        { name: "translationFor", type: "TranslationFor" },
      ],
    },
    InfoItems: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "item", type: "InfoItem", list: true },
      ],
    },
    Cost: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [
        { name: "buyPrice", type: "Price", omitsBlank: true },
        { name: "sellPrice", type: "Price", omitsBlank: true },
        { name: "honor", type: "Price", omitsBlank: true },
        { name: "arena", type: "Price", omitsBlank: true },
        { name: "factionId", type: "xs:int", omitsBlank: true },
      ],
      children: [
        { name: "token", type: "CountedItem", list: true },
      ],
    },
    CountedItem: {
      file: "item-info.xsd",
      attributes: [
        { name: "id", type: "xs:int", omitsBlank: true },
        { name: "name", type: "xs:string" },
        { name: "icon", type: "xs:string" },
        { name: "quality", type: "xs:int", omitsBlank: true },
        { name: "count", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    Creatures: {
      file: "item-info.xsd",
      group: "choice",
      attributes: [],
      children: [
        { name: "creature", type: "Creature", list: true },
        { name: "info", type: "CreatureSummary", list: true },
      ],
    },
    CreatureSummary: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [
        { name: "minLevel", type: "xs:int", omitsBlank: true },
        { name: "maxLevel", type: "xs:int", omitsBlank: true },
        { name: "avgMaxLevel", type: "xs:decimal", omitsBlank: true },
        { name: "classification", type: "xs:int", omitsBlank: true },
        { name: "dropRate", type: "DropRateBand", omitsBlank: true },
      ],
      children: [
        { name: "type", type: "CreatureType", list: true },
      ],
    },
    CreatureType: {
      file: "item-info.xsd",
      attributes: [
        { name: "name", type: "xs:string" },
      ],
      children: [],
    },
    Creature: {
      file: "item-info.xsd",
      attributes: [
        { name: "id", type: "xs:int", omitsBlank: true },
        { name: "name", type: "xs:string" },
        { name: "area", type: "xs:string" },
        { name: "heroic", type: "xs:int", omitsBlank: true },
        { name: "dropRate", type: "DropRateBand", omitsBlank: true },
        { name: "url", type: "xs:string" },
        { name: "areaUrl", type: "xs:string" },
        { name: "title", type: "xs:string" },
        { name: "type", type: "xs:string" },
        { name: "classification", type: "xs:int", omitsBlank: true },
        { name: "minLevel", type: "xs:int", omitsBlank: true },
        { name: "maxLevel", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    ContainerObjects: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "object", type: "ContainerObject", list: true },
      ],
    },
    ContainerObject: {
      file: "item-info.xsd",
      attributes: [
        { name: "id", type: "xs:int", omitsBlank: true },
        { name: "name", type: "xs:string" },
        { name: "area", type: "xs:string" },
        { name: "heroic", type: "xs:int", omitsBlank: true },
        { name: "dropRate", type: "DropRateBand", omitsBlank: true },
        { name: "url", type: "xs:string" },
        { name: "areaUrl", type: "xs:string" },
      ],
      children: [],
    },
    Quests: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "quest", type: "Quest", list: true },
      ],
    },
    Quest: {
      file: "item-info.xsd",
      attributes: [
        { name: "id", type: "xs:int", omitsBlank: true },
        { name: "name", type: "xs:string" },
        { name: "area", type: "xs:string" },
        { name: "type", type: "xs:string" },
        { name: "level", type: "xs:int", omitsBlank: true },
        { name: "reqMinLevel", type: "xs:int", omitsBlank: true },
        { name: "suggestedPartySize", type: "xs:int", omitsBlank: true },
      ],
      children: [],
    },
    CraftingSpells: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "spell", type: "CraftingSpell", list: true },
      ],
    },
    CraftingSpell: {
      file: "item-info.xsd",
      group: "choice",
      attributes: [
        { name: "id", type: "xs:int", omitsBlank: true },
        { name: "name", type: "xs:string" },
        { name: "icon", type: "xs:string" },
      ],
      children: [
        { name: "item", type: "InfoItem", list: true },
        { name: "reagent", type: "CountedItem", list: true },
      ],
    },
    DisenchantLoot: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [
        { name: "requiredSkillRank", type: "xs:int", omitsBlank: true },
      ],
      children: [
        { name: "item", type: "InfoItem", list: true },
      ],
    },
    RandomProperties: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "randomProperty", type: "RandomProperty", list: true },
      ],
    },
    RandomProperty: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [
        { name: "suffix", type: "xs:string" },
      ],
      children: [
        { name: "randomPropertyEnchant", type: "RandomPropertyEnchant", list: true },
      ],
    },
    RandomPropertyEnchant: {
      file: "item-info.xsd",
      text: "xs:string",
      attributes: [
        { name: "name", type: "xs:string" },
      ],
      children: [],
    },
    TranslationFor: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [
        { name: "factionEquiv", type: "xs:int", omitsBlank: true },
      ],
      children: [
        { name: "item", type: "InfoItem", list: true },
      ],
    },
    MiniSearch: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [
        { name: "searchType", type: "xs:string" },
        { name: "searchQuery", type: "xs:string" },
        { name: "selectedTab", type: "xs:string" },
        { name: "page", type: "xs:int", omitsBlank: true },
        { name: "pn", type: "xs:string" },
        { name: "pr", type: "xs:string" },
        { name: "pi", type: "xs:string" },
      ],
      children: [
        { name: "filters", type: "SearchFilters" },
      ],
    },
    SearchFilters: {
      file: "item-info.xsd",
      group: "sequence",
      attributes: [],
      children: [
        { name: "filter", type: "SearchFilter", list: true },
      ],
    },
    SearchFilter: {
      file: "item-info.xsd",
      attributes: [
        { name: "name", type: "xs:string" },
        { name: "value", type: "xs:string" },
      ],
      children: [],
    },
    Price: { kind: "integer", whiteSpace: "collapse", nullable: false },
    PriceOrEmpty: { kind: "integer", whiteSpace: "collapse", nullable: true },
    "xs:int": { kind: "integer", whiteSpace: "collapse", nullable: false },
    "xs:token": { kind: "string", whiteSpace: "collapse", nullable: false },
    "xs:string": { kind: "string", whiteSpace: "preserve", nullable: false },
    "xs:decimal": { kind: "decimal", whiteSpace: "collapse", nullable: false },
    "xs:long": { kind: "integer", whiteSpace: "collapse", nullable: false },
  },
};
