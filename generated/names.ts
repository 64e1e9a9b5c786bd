// Generated from an XSD by armory-item. Do not edit.

// The steps of the paths in a document, an attribute with "@". The compiler checks paths against these.

export interface Roots {
  page: InPage;
  itemTooltips: InItemTooltips;
  itemTooltip: InItemTooltip;
}

interface InPage {
  "@globalSearch": unknown;
  "@lang": unknown;
  "@requestUrl": unknown;
  "@requestQuery": unknown;
  itemTooltips: InItemTooltips;
  itemInfo: InItemInfo;
}

interface InItemTooltips {
  itemTooltip: InItemTooltip;
  comparisonTooltips: InComparisonTooltips;
}

interface InComparisonTooltips {
  itemTooltip: InItemTooltip;
}

interface InItemTooltip {
  id: unknown;
  name: unknown;
  icon: unknown;
  overallQualityId: unknown;
  classId: unknown;
  itemLevel: unknown;
  heroic: unknown;
  desc: unknown;
  itemSource: InTooltipSource;
  source: InTooltipSource;
  bonding: unknown;
  accountBound: unknown;
  zoneBound: unknown;
  instanceBound: unknown;
  conjured: unknown;
  maxCount: InMaxCount;
  stackable: unknown;
  startQuestId: unknown;
  equipData: InEquipData;
  damageData: InDamageData;
  armor: InArmor;
  blockValue: unknown;
  durability: InDurability;
  socketData: InSocketData;
  gemProperties: unknown;
  glyphType: unknown;
  enchant: unknown;
  randomEnchantData: InRandomEnchantData;
  heirloomInfo: unknown;
  spellData: InSpellData;
  setData: InSetData;
  allowableClasses: InAllowableClasses;
  allowableRaces: InAllowableRaces;
  requiredLevel: unknown;
  requiredLevelMin: unknown;
  requiredLevelMax: unknown;
  requiredLevelCurr: unknown;
  requiredSkill: InRequiredSkill;
  requiredAbility: unknown;
  requiredFaction: InRequiredFaction;
  requiredPersonalArenaRating: InRequiredArenaRating;
  bonusStrength: unknown;
  bonusAgility: unknown;
  bonusStamina: unknown;
  bonusIntellect: unknown;
  bonusSpirit: unknown;
  bonusMana: unknown;
  bonusHealth: unknown;
  arcaneResist: unknown;
  fireResist: unknown;
  frostResist: unknown;
  holyResist: unknown;
  natureResist: unknown;
  shadowResist: unknown;
  bonusAttackPower: unknown;
  bonusRangedAttackPower: unknown;
  bonusFeralAttackPower: unknown;
  bonusArmorPenetration: unknown;
  bonusSpellPower: unknown;
  bonusSpellPenetration: unknown;
  bonusManaRegen: unknown;
  bonusHealthRegen: unknown;
  bonusDefenseSkillRating: unknown;
  bonusDodgeRating: unknown;
  bonusParryRating: unknown;
  bonusBlockRating: unknown;
  bonusBlockValue: unknown;
  bonusExpertiseRating: unknown;
  bonusMasteryRating: unknown;
  bonusResilienceRating: unknown;
  bonusResilience: unknown;
  bonusCritRating: unknown;
  bonusCritMeleeRating: unknown;
  bonusCritRangedRating: unknown;
  bonusCritSpellRating: unknown;
  bonusHasteRating: unknown;
  bonusHasteMeleeRating: unknown;
  bonusHasteRangedRating: unknown;
  bonusHasteSpellRating: unknown;
  bonusHitRating: unknown;
  bonusHitMeleeRating: unknown;
  bonusHitRangedRating: unknown;
  bonusHitSpellRating: unknown;
  bonusCritTakenRating: unknown;
  bonusCritTakenMeleeRating: unknown;
  bonusCritTakenRangedRating: unknown;
  bonusCritTakenSpellRating: unknown;
  bonusHitTakenRating: unknown;
  bonusHitTakenMeleeRating: unknown;
  bonusHitTakenRangedRating: unknown;
  bonusHitTakenSpellRating: unknown;
}

interface InTooltipSource {
  "@value": unknown;
  "@areaId": unknown;
  "@areaName": unknown;
  "@creatureId": unknown;
  "@creatureName": unknown;
  "@difficulty": unknown;
  "@dropRate": unknown;
  "@reqLvl": unknown;
  "@is_heroic": unknown;
  "@key": unknown;
}

interface InMaxCount {
  "@uniqueEquippable": unknown;
}

interface InEquipData {
  inventoryType: unknown;
  subclassName: unknown;
  containerSlots: unknown;
}

interface InDamageData {
  damage: InDamage;
  speed: unknown;
  dps: unknown;
}

interface InDamage {
  type: unknown;
  min: unknown;
  max: unknown;
}

interface InArmor {
  "@armorBonus": unknown;
}

interface InDurability {
  "@current": unknown;
  "@max": unknown;
}

interface InSocketData {
  socket: InSocket;
  socketMatchEnchant: unknown;
}

interface InSocket {
  "@color": unknown;
  "@enchant": unknown;
  "@icon": unknown;
  "@match": unknown;
}

interface InRandomEnchantData {
  suffix: unknown;
  enchant: unknown;
}

interface InSpellData {
  spell: InTooltipSpell;
}

interface InTooltipSpell {
  trigger: unknown;
  desc: unknown;
  charges: unknown;
  maxCharges: unknown;
  itemTooltip: InItemTooltip;
  reagent: InTooltipReagent;
}

interface InTooltipReagent {
  "@name": unknown;
  "@count": unknown;
}

interface InSetData {
  name: unknown;
  requiredSkill: InRequiredSkill;
  item: InSetMember;
  setBonus: InSetBonus;
}

interface InSetMember {
  "@name": unknown;
  "@equipped": unknown;
}

interface InSetBonus {
  "@threshold": unknown;
  "@desc": unknown;
}

interface InAllowableClasses {
  class: unknown;
}

interface InAllowableRaces {
  race: unknown;
}

interface InRequiredSkill {
  "@name": unknown;
  "@rank": unknown;
  "@hasSkill": unknown;
}

interface InRequiredFaction {
  "@name": unknown;
  "@rep": unknown;
}

interface InRequiredArenaRating {
  "@personalArenaRating": unknown;
}

interface InItemInfo {
  item: InInfoItem;
  miniSearch: InMiniSearch;
}

interface InInfoItem {
  "@id": unknown;
  "@name": unknown;
  "@icon": unknown;
  "@quality": unknown;
  "@count": unknown;
  "@level": unknown;
  "@type": unknown;
  "@canAuction": unknown;
  "@multiLoot": unknown;
  "@requiredSkill": unknown;
  "@requiredSkillRank": unknown;
  "@dropRate": unknown;
  "@minCount": unknown;
  "@maxCount": unknown;
  cost: InCost;
  vendors: InCreatures;
  currencyFor: InInfoItems;
  dropCreatures: InCreatures;
  herbCreatures: InCreatures;
  mineCreatures: InCreatures;
  skinCreatures: InCreatures;
  pickPocketCreatures: InCreatures;
  containerObjects: InContainerObjects;
  rewardFromQuests: InQuests;
  objectiveOfQuests: InQuests;
  providedForQuests: InQuests;
  startsQuest: InQuests;
  createdBy: InCraftingSpells;
  plansFor: InCraftingSpells;
  reagentFor: InCraftingSpells;
  disenchantLoot: InDisenchantLoot;
  randomProperties: InRandomProperties;
  translationFor: InTranslationFor;
}

interface InInfoItems {
  item: InInfoItem;
}

interface InCost {
  "@buyPrice": unknown;
  "@sellPrice": unknown;
  "@honor": unknown;
  "@arena": unknown;
  "@factionId": unknown;
  token: InCountedItem;
}

interface InCountedItem {
  "@id": unknown;
  "@name": unknown;
  "@icon": unknown;
  "@quality": unknown;
  "@count": unknown;
}

interface InCreatures {
  creature: InCreature;
  info: InCreatureSummary;
}

interface InCreatureSummary {
  "@minLevel": unknown;
  "@maxLevel": unknown;
  "@avgMaxLevel": unknown;
  "@classification": unknown;
  "@dropRate": unknown;
  type: InCreatureType;
}

interface InCreatureType {
  "@name": unknown;
}

interface InCreature {
  "@id": unknown;
  "@name": unknown;
  "@area": unknown;
  "@heroic": unknown;
  "@dropRate": unknown;
  "@url": unknown;
  "@areaUrl": unknown;
  "@title": unknown;
  "@type": unknown;
  "@classification": unknown;
  "@minLevel": unknown;
  "@maxLevel": unknown;
}

interface InContainerObjects {
  object: InContainerObject;
}

interface InContainerObject {
  "@id": unknown;
  "@name": unknown;
  "@area": unknown;
  "@heroic": unknown;
  "@dropRate": unknown;
  "@url": unknown;
  "@areaUrl": unknown;
}

interface InQuests {
  quest: InQuest;
}

interface InQuest {
  "@id": unknown;
  "@name": unknown;
  "@area": unknown;
  "@type": unknown;
  "@level": unknown;
  "@reqMinLevel": unknown;
  "@suggestedPartySize": unknown;
}

interface InCraftingSpells {
  spell: InCraftingSpell;
}

interface InCraftingSpell {
  "@id": unknown;
  "@name": unknown;
  "@icon": unknown;
  item: InInfoItem;
  reagent: InCountedItem;
}

interface InDisenchantLoot {
  "@requiredSkillRank": unknown;
  item: InInfoItem;
}

interface InRandomProperties {
  randomProperty: InRandomProperty;
}

interface InRandomProperty {
  "@suffix": unknown;
  randomPropertyEnchant: InRandomPropertyEnchant;
}

interface InRandomPropertyEnchant {
  "@name": unknown;
}

interface InTranslationFor {
  "@factionEquiv": unknown;
  item: InInfoItem;
}

interface InMiniSearch {
  "@searchType": unknown;
  "@searchQuery": unknown;
  "@selectedTab": unknown;
  "@page": unknown;
  "@pn": unknown;
  "@pr": unknown;
  "@pi": unknown;
  filters: InSearchFilters;
}

interface InSearchFilters {
  filter: InSearchFilter;
}

interface InSearchFilter {
  "@name": unknown;
  "@value": unknown;
}
