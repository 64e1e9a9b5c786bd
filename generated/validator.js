// Generated from the XSD by `npm run codegen`. Do not edit.
"use strict";
export const root0 = validate309;
const schema7 = {"description":"One reply of the Armory.","type":"object","properties":{"globalSearch":{"description":"1 where the site showed its search box.","$ref":"#/definitions/xs_int"},"lang":{"description":"The locale of all text, such as en_us.","$ref":"#/definitions/xs_string"},"requestUrl":{"description":"The path that was asked for, such as /item-tooltip.xml.","$ref":"#/definitions/xs_string"},"requestQuery":{"description":"The query string, such as i=40503.","$ref":"#/definitions/xs_string"},"itemTooltips":{"$ref":"#/definitions/ItemTooltips"},"itemInfo":{"$ref":"#/definitions/ItemInfo"}},"additionalProperties":false,"allOf":[{"dependencies":{"itemTooltips":{"properties":{"itemInfo":false}}}}]};
const schema8 = {"type":"integer","minimum":-2147483648,"maximum":2147483647};

function validate23(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 2147483647 || isNaN(data)){
const err1 = {instancePath,schemaPath:"#/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data < -2147483648 || isNaN(data)){
const err2 = {instancePath,schemaPath:"#/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
validate23.errors = vErrors;
return errors === 0;
}

const schema9 = {"type":"string"};

function validate25(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
validate25.errors = vErrors;
return errors === 0;
}

const schema10 = {"description":"The requested items. Empty in the reply to an unknown id.","type":"object","properties":{"itemTooltip":{"type":"array","items":{"$ref":"#/definitions/ItemTooltip"}},"comparisonTooltips":{"type":"array","items":{"$ref":"#/definitions/ComparisonTooltips"}}},"additionalProperties":false};
const schema11 = {"description":"One item as its tooltip describes it. Private servers answer an unknown id with an empty one.","type":"object","properties":{"id":{"description":"Absent in the tooltip of what a recipe makes.","$ref":"#/definitions/IntOrEmpty"},"name":{"$ref":"#/definitions/xs_string"},"icon":{"description":"The name of a picture in the game, without an extension.","$ref":"#/definitions/xs_string"},"overallQualityId":{"description":"0 poor, 1 common, 2 uncommon, 3 rare, 4 epic, 5 legendary, 6 artifact, 7 heirloom.","$ref":"#/definitions/IntOrEmpty"},"classId":{"description":"0 consumable, 1 container, 2 weapon, 3 gem, 4 armor, 5 reagent, 6 projectile, 7 trade goods, 8 generic, 9 recipe, 10 money, 11 quiver, 12 quest, 13 key, 14 permanent, 15 miscellaneous, 16 glyph.","$ref":"#/definitions/IntOrEmpty"},"itemLevel":{"$ref":"#/definitions/IntOrEmpty"},"heroic":{"description":"1 for the heroic version of an item.","$ref":"#/definitions/IntOrEmpty"},"desc":{"description":"The flavour text.","$ref":"#/definitions/xs_string"},"itemSource":{"$ref":"#/definitions/TooltipSource"},"source":{"description":"A second spelling of itemSource.","$ref":"#/definitions/TooltipSource"},"bonding":{"description":"When it binds: 0 never, 1 on pickup, 2 on equip, 3 on use, 4 and 5 quest item.","$ref":"#/definitions/IntOrEmpty"},"accountBound":{"description":"1 where it binds to the account.","$ref":"#/definitions/IntOrEmpty"},"zoneBound":{"description":"The zone to which it is bound.","$ref":"#/definitions/xs_string"},"instanceBound":{"description":"The instance to which it is bound.","$ref":"#/definitions/xs_string"},"conjured":{"description":"Marks a conjured item. Its content is unknown.","$ref":"#/definitions/xs_string"},"maxCount":{"$ref":"#/definitions/MaxCount"},"stackable":{"description":"How many fit in one stack.","$ref":"#/definitions/IntOrEmpty"},"startQuestId":{"description":"The quest that it begins.","$ref":"#/definitions/IntOrEmpty"},"equipData":{"$ref":"#/definitions/EquipData"},"damageData":{"$ref":"#/definitions/DamageData"},"armor":{"$ref":"#/definitions/Armor"},"blockValue":{"description":"A shield's own block value.","$ref":"#/definitions/IntOrEmpty"},"durability":{"$ref":"#/definitions/Durability"},"socketData":{"$ref":"#/definitions/SocketData"},"gemProperties":{"description":"What a gem gives, in words.","$ref":"#/definitions/xs_string"},"glyphType":{"description":"MAJOR or MINOR.","$ref":"#/definitions/xs_string"},"enchant":{"description":"The enchantment on a character's own copy.","$ref":"#/definitions/xs_string"},"randomEnchantData":{"$ref":"#/definitions/RandomEnchantData"},"heirloomInfo":{"description":"Its content is unknown.","$ref":"#/definitions/xs_string"},"spellData":{"$ref":"#/definitions/SpellData"},"setData":{"$ref":"#/definitions/SetData"},"allowableClasses":{"$ref":"#/definitions/AllowableClasses"},"allowableRaces":{"$ref":"#/definitions/AllowableRaces"},"requiredLevel":{"description":"Can be 0 or -1 where there is no requirement.","$ref":"#/definitions/IntOrEmpty"},"requiredLevelMin":{"description":"The lowest level to which an heirloom scales.","$ref":"#/definitions/IntOrEmpty"},"requiredLevelMax":{"description":"The highest level to which an heirloom scales.","$ref":"#/definitions/IntOrEmpty"},"requiredLevelCurr":{"description":"The level for which an heirloom's values are given.","$ref":"#/definitions/IntOrEmpty"},"requiredSkill":{"$ref":"#/definitions/RequiredSkill"},"requiredAbility":{"$ref":"#/definitions/xs_string"},"requiredFaction":{"$ref":"#/definitions/RequiredFaction"},"requiredPersonalArenaRating":{"$ref":"#/definitions/RequiredArenaRating"},"bonusStrength":{"$ref":"#/definitions/IntOrEmpty"},"bonusAgility":{"$ref":"#/definitions/IntOrEmpty"},"bonusStamina":{"$ref":"#/definitions/IntOrEmpty"},"bonusIntellect":{"$ref":"#/definitions/IntOrEmpty"},"bonusSpirit":{"$ref":"#/definitions/IntOrEmpty"},"bonusMana":{"$ref":"#/definitions/IntOrEmpty"},"arcaneResist":{"$ref":"#/definitions/IntOrEmpty"},"fireResist":{"$ref":"#/definitions/IntOrEmpty"},"frostResist":{"$ref":"#/definitions/IntOrEmpty"},"holyResist":{"$ref":"#/definitions/IntOrEmpty"},"natureResist":{"$ref":"#/definitions/IntOrEmpty"},"shadowResist":{"$ref":"#/definitions/IntOrEmpty"},"bonusAttackPower":{"$ref":"#/definitions/IntOrEmpty"},"bonusRangedAttackPower":{"$ref":"#/definitions/IntOrEmpty"},"bonusFeralAttackPower":{"$ref":"#/definitions/IntOrEmpty"},"bonusArmorPenetration":{"description":"A rating.","$ref":"#/definitions/IntOrEmpty"},"bonusSpellPower":{"description":"Documents before 2010 give spell power only as the text of a spell.","$ref":"#/definitions/IntOrEmpty"},"bonusSpellPenetration":{"$ref":"#/definitions/IntOrEmpty"},"bonusManaRegen":{"description":"Mana per 5 seconds.","$ref":"#/definitions/IntOrEmpty"},"bonusHealthRegen":{"description":"Health per 5 seconds.","$ref":"#/definitions/IntOrEmpty"},"bonusDefenseSkillRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusDodgeRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusParryRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusBlockRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusBlockValue":{"$ref":"#/definitions/IntOrEmpty"},"bonusExpertiseRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusMasteryRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusResilienceRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusResilience":{"description":"A second spelling of bonusResilienceRating.","$ref":"#/definitions/IntOrEmpty"},"bonusCritRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusCritMeleeRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusCritRangedRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusCritSpellRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHasteRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHasteMeleeRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHasteRangedRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHasteSpellRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHitRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHitMeleeRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHitRangedRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHitSpellRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusCritTakenRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusCritTakenMeleeRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusCritTakenRangedRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusCritTakenSpellRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHitTakenRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHitTakenMeleeRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHitTakenRangedRating":{"$ref":"#/definitions/IntOrEmpty"},"bonusHitTakenSpellRating":{"$ref":"#/definitions/IntOrEmpty"}},"additionalProperties":false};
const func2 = Object.prototype.hasOwnProperty;
const schema12 = {"description":"A whole number. An empty element counts as not given.","type":["integer","null"],"minimum":-2147483648,"maximum":2147483647};

function validate31(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema12.type}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 2147483647 || isNaN(data)){
const err1 = {instancePath,schemaPath:"#/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data < -2147483648 || isNaN(data)){
const err2 = {instancePath,schemaPath:"#/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
validate31.errors = vErrors;
return errors === 0;
}

const schema13 = {"description":"Where the item comes from.","type":"object","properties":{"value":{"description":"The kind of source, such as sourceType.creatureDrop or sourceType.vendor.","$ref":"#/definitions/xs_string"},"areaId":{"$ref":"#/definitions/xs_int"},"areaName":{"$ref":"#/definitions/xs_string"},"creatureId":{"$ref":"#/definitions/xs_int"},"creatureName":{"$ref":"#/definitions/xs_string"},"difficulty":{"description":"n for normal, h for heroic, or empty.","$ref":"#/definitions/xs_string"},"dropRate":{"$ref":"#/definitions/DropRateBand"},"reqLvl":{"description":"The level that the source requires.","$ref":"#/definitions/xs_int"}},"additionalProperties":false};
const schema14 = {"description":"Not a percentage: 0 none, 1 is 1-2%, 2 is 3-14%, 3 is 15-24%, 4 is 25-50%, 5 is 51-99%, 6 always.","type":"integer","minimum":-2147483648,"maximum":2147483647};

function validate47(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 2147483647 || isNaN(data)){
const err1 = {instancePath,schemaPath:"#/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data < -2147483648 || isNaN(data)){
const err2 = {instancePath,schemaPath:"#/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
validate47.errors = vErrors;
return errors === 0;
}


function validate40(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((((((key0 === "value") || (key0 === "areaId")) || (key0 === "areaName")) || (key0 === "creatureId")) || (key0 === "creatureName")) || (key0 === "difficulty")) || (key0 === "dropRate")) || (key0 === "reqLvl"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.value !== undefined){
if(!(validate25(data.value, {instancePath:instancePath+"/value",parentData:data,parentDataProperty:"value",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.areaId !== undefined){
if(!(validate23(data.areaId, {instancePath:instancePath+"/areaId",parentData:data,parentDataProperty:"areaId",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.areaName !== undefined){
if(!(validate25(data.areaName, {instancePath:instancePath+"/areaName",parentData:data,parentDataProperty:"areaName",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.creatureId !== undefined){
if(!(validate23(data.creatureId, {instancePath:instancePath+"/creatureId",parentData:data,parentDataProperty:"creatureId",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.creatureName !== undefined){
if(!(validate25(data.creatureName, {instancePath:instancePath+"/creatureName",parentData:data,parentDataProperty:"creatureName",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.difficulty !== undefined){
if(!(validate25(data.difficulty, {instancePath:instancePath+"/difficulty",parentData:data,parentDataProperty:"difficulty",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.dropRate !== undefined){
if(!(validate47(data.dropRate, {instancePath:instancePath+"/dropRate",parentData:data,parentDataProperty:"dropRate",rootData}))){
vErrors = vErrors === null ? validate47.errors : appendErrors(vErrors, validate47.errors);
errors = vErrors.length;
}
}
if(data.reqLvl !== undefined){
if(!(validate23(data.reqLvl, {instancePath:instancePath+"/reqLvl",parentData:data,parentDataProperty:"reqLvl",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate40.errors = vErrors;
return errors === 0;
}

const schema15 = {"description":"How many a character may own; 1 is a unique item.","type":"object","properties":{"value":{"$ref":"#/definitions/IntOrEmpty"},"uniqueEquippable":{"description":"1 where the limit is on wearing, not on owning.","$ref":"#/definitions/xs_int"}},"required":["value"],"additionalProperties":false};

function validate57(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.value === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "value"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
for(const key0 in data){
if(!((key0 === "value") || (key0 === "uniqueEquippable"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.value !== undefined){
if(!(validate31(data.value, {instancePath:instancePath+"/value",parentData:data,parentDataProperty:"value",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.uniqueEquippable !== undefined){
if(!(validate23(data.uniqueEquippable, {instancePath:instancePath+"/uniqueEquippable",parentData:data,parentDataProperty:"uniqueEquippable",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate57.errors = vErrors;
return errors === 0;
}

const schema16 = {"type":"object","properties":{"inventoryType":{"description":"The slot: 0 none, 1 head, 2 neck, 3 shoulders, 4 shirt, 5 and 20 chest, 6 waist, 7 legs, 8 feet, 9 wrist, 10 hands, 11 finger, 12 trinket, 13 one-hand, 14 and 22 off hand, 15 and 26 ranged, 16 back, 17 two-hand, 18 bag, 19 tabard, 21 main hand, 23 held in off hand, 24 projectile, 25 thrown, 27 quiver, 28 relic.","$ref":"#/definitions/IntOrEmpty"},"subclassName":{"description":"The localised kind of armor or weapon, such as Mail.","$ref":"#/definitions/xs_string"},"containerSlots":{"description":"How many slots a bag has.","$ref":"#/definitions/IntOrEmpty"}},"additionalProperties":false};

function validate63(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((key0 === "inventoryType") || (key0 === "subclassName")) || (key0 === "containerSlots"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.inventoryType !== undefined){
if(!(validate31(data.inventoryType, {instancePath:instancePath+"/inventoryType",parentData:data,parentDataProperty:"inventoryType",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.subclassName !== undefined){
if(!(validate25(data.subclassName, {instancePath:instancePath+"/subclassName",parentData:data,parentDataProperty:"subclassName",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.containerSlots !== undefined){
if(!(validate31(data.containerSlots, {instancePath:instancePath+"/containerSlots",parentData:data,parentDataProperty:"containerSlots",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate63.errors = vErrors;
return errors === 0;
}

const schema17 = {"description":"Empty for anything that deals no damage.","type":"object","properties":{"damage":{"type":"array","items":{"$ref":"#/definitions/Damage"}},"speed":{"description":"Seconds per attack.","$ref":"#/definitions/DecimalOrEmpty"},"dps":{"description":"Damage per second.","$ref":"#/definitions/DecimalOrEmpty"}},"additionalProperties":false};
const schema18 = {"type":"object","properties":{"type":{"description":"0 physical, 1 holy, 2 fire, 3 nature, 4 frost, 5 shadow, 6 arcane.","$ref":"#/definitions/IntOrEmpty"},"min":{"$ref":"#/definitions/IntOrEmpty"},"max":{"$ref":"#/definitions/IntOrEmpty"}},"additionalProperties":false};

function validate69(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((key0 === "type") || (key0 === "min")) || (key0 === "max"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.type !== undefined){
if(!(validate31(data.type, {instancePath:instancePath+"/type",parentData:data,parentDataProperty:"type",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.min !== undefined){
if(!(validate31(data.min, {instancePath:instancePath+"/min",parentData:data,parentDataProperty:"min",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.max !== undefined){
if(!(validate31(data.max, {instancePath:instancePath+"/max",parentData:data,parentDataProperty:"max",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate69.errors = vErrors;
return errors === 0;
}

const schema19 = {"description":"A decimal number. An empty element counts as not given.","type":["number","null"]};

function validate74(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!((typeof data == "number") && (isFinite(data)))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema19.type}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
validate74.errors = vErrors;
return errors === 0;
}


function validate68(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((key0 === "damage") || (key0 === "speed")) || (key0 === "dps"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.damage !== undefined){
let data0 = data.damage;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate69(data0[i0], {instancePath:instancePath+"/damage/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate69.errors : appendErrors(vErrors, validate69.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/damage",schemaPath:"#/properties/damage/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.speed !== undefined){
if(!(validate74(data.speed, {instancePath:instancePath+"/speed",parentData:data,parentDataProperty:"speed",rootData}))){
vErrors = vErrors === null ? validate74.errors : appendErrors(vErrors, validate74.errors);
errors = vErrors.length;
}
}
if(data.dps !== undefined){
if(!(validate74(data.dps, {instancePath:instancePath+"/dps",parentData:data,parentDataProperty:"dps",rootData}))){
vErrors = vErrors === null ? validate74.errors : appendErrors(vErrors, validate74.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate68.errors = vErrors;
return errors === 0;
}

const schema20 = {"type":"object","properties":{"value":{"$ref":"#/definitions/IntOrEmpty"},"armorBonus":{"description":"In real documents a flag, 1 where the item has extra armor, and not an amount.","$ref":"#/definitions/xs_int"}},"required":["value"],"additionalProperties":false};

function validate78(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.value === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "value"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
for(const key0 in data){
if(!((key0 === "value") || (key0 === "armorBonus"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.value !== undefined){
if(!(validate31(data.value, {instancePath:instancePath+"/value",parentData:data,parentDataProperty:"value",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.armorBonus !== undefined){
if(!(validate23(data.armorBonus, {instancePath:instancePath+"/armorBonus",parentData:data,parentDataProperty:"armorBonus",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate78.errors = vErrors;
return errors === 0;
}

const schema21 = {"type":"object","properties":{"current":{"$ref":"#/definitions/xs_int"},"max":{"$ref":"#/definitions/xs_int"}},"additionalProperties":false};

function validate83(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "current") || (key0 === "max"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.current !== undefined){
if(!(validate23(data.current, {instancePath:instancePath+"/current",parentData:data,parentDataProperty:"current",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.max !== undefined){
if(!(validate23(data.max, {instancePath:instancePath+"/max",parentData:data,parentDataProperty:"max",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate83.errors = vErrors;
return errors === 0;
}

const schema22 = {"type":"object","properties":{"socket":{"type":"array","items":{"$ref":"#/definitions/Socket"}},"socketMatchEnchant":{"description":"The bonus for matching every colour, in words.","$ref":"#/definitions/xs_string"}},"additionalProperties":false};
const schema23 = {"type":"object","properties":{"color":{"description":"Such as Red, Yellow, Blue or Meta.","$ref":"#/definitions/xs_string"},"enchant":{"description":"What the gem in it gives, in words.","$ref":"#/definitions/xs_string"},"icon":{"description":"The icon of the gem in it.","$ref":"#/definitions/xs_string"},"match":{"description":"1 where the gem in it matches the socket's colour.","$ref":"#/definitions/xs_int"}},"required":["color"],"additionalProperties":false};

function validate88(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.color === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "color"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
for(const key0 in data){
if(!((((key0 === "color") || (key0 === "enchant")) || (key0 === "icon")) || (key0 === "match"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.color !== undefined){
if(!(validate25(data.color, {instancePath:instancePath+"/color",parentData:data,parentDataProperty:"color",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.enchant !== undefined){
if(!(validate25(data.enchant, {instancePath:instancePath+"/enchant",parentData:data,parentDataProperty:"enchant",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.icon !== undefined){
if(!(validate25(data.icon, {instancePath:instancePath+"/icon",parentData:data,parentDataProperty:"icon",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.match !== undefined){
if(!(validate23(data.match, {instancePath:instancePath+"/match",parentData:data,parentDataProperty:"match",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate88.errors = vErrors;
return errors === 0;
}


function validate87(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "socket") || (key0 === "socketMatchEnchant"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.socket !== undefined){
let data0 = data.socket;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate88(data0[i0], {instancePath:instancePath+"/socket/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate88.errors : appendErrors(vErrors, validate88.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/socket",schemaPath:"#/properties/socket/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.socketMatchEnchant !== undefined){
if(!(validate25(data.socketMatchEnchant, {instancePath:instancePath+"/socketMatchEnchant",parentData:data,parentDataProperty:"socketMatchEnchant",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate87.errors = vErrors;
return errors === 0;
}

const schema24 = {"description":"Marks an item with a random enchantment; empty where none has been rolled.","type":"object","properties":{"suffix":{"description":"What the roll adds to the name.","type":"array","items":{"$ref":"#/definitions/xs_string"}},"enchant":{"type":"array","items":{"$ref":"#/definitions/xs_string"}}},"additionalProperties":false};

function validate99(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "suffix") || (key0 === "enchant"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.suffix !== undefined){
let data0 = data.suffix;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate25(data0[i0], {instancePath:instancePath+"/suffix/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/suffix",schemaPath:"#/properties/suffix/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.enchant !== undefined){
let data2 = data.enchant;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
if(!(validate25(data2[i1], {instancePath:instancePath+"/enchant/" + i1,parentData:data2,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath:instancePath+"/enchant",schemaPath:"#/properties/enchant/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
}
else {
const err3 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
validate99.errors = vErrors;
return errors === 0;
}

const schema25 = {"type":"object","properties":{"spell":{"type":"array","items":{"$ref":"#/definitions/TooltipSpell"}}},"additionalProperties":false};
const schema26 = {"description":"An effect of the item.","type":"object","properties":{"trigger":{"description":"0 and 6 on use, 1 on equip, 2 by chance on hit.","$ref":"#/definitions/IntOrEmpty"},"desc":{"$ref":"#/definitions/xs_string"},"charges":{"$ref":"#/definitions/IntOrEmpty"},"maxCharges":{"$ref":"#/definitions/IntOrEmpty"},"itemTooltip":{"description":"What a recipe makes.","$ref":"#/definitions/ItemTooltip"},"reagent":{"description":"What a recipe uses up.","type":"array","items":{"$ref":"#/definitions/TooltipReagent"}}},"additionalProperties":false};
const schema27 = {"type":"object","properties":{"name":{"$ref":"#/definitions/xs_string"},"count":{"$ref":"#/definitions/xs_int"}},"required":["name"],"additionalProperties":false};

function validate110(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.name === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
for(const key0 in data){
if(!((key0 === "name") || (key0 === "count"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.count !== undefined){
if(!(validate23(data.count, {instancePath:instancePath+"/count",parentData:data,parentDataProperty:"count",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate110.errors = vErrors;
return errors === 0;
}

const wrapper0 = {validate: validate30};

function validate105(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((((key0 === "trigger") || (key0 === "desc")) || (key0 === "charges")) || (key0 === "maxCharges")) || (key0 === "itemTooltip")) || (key0 === "reagent"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.trigger !== undefined){
if(!(validate31(data.trigger, {instancePath:instancePath+"/trigger",parentData:data,parentDataProperty:"trigger",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.desc !== undefined){
if(!(validate25(data.desc, {instancePath:instancePath+"/desc",parentData:data,parentDataProperty:"desc",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.charges !== undefined){
if(!(validate31(data.charges, {instancePath:instancePath+"/charges",parentData:data,parentDataProperty:"charges",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.maxCharges !== undefined){
if(!(validate31(data.maxCharges, {instancePath:instancePath+"/maxCharges",parentData:data,parentDataProperty:"maxCharges",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.itemTooltip !== undefined){
if(!(wrapper0.validate(data.itemTooltip, {instancePath:instancePath+"/itemTooltip",parentData:data,parentDataProperty:"itemTooltip",rootData}))){
vErrors = vErrors === null ? wrapper0.validate.errors : appendErrors(vErrors, wrapper0.validate.errors);
errors = vErrors.length;
}
}
if(data.reagent !== undefined){
let data5 = data.reagent;
if(Array.isArray(data5)){
const len0 = data5.length;
for(let i0=0; i0<len0; i0++){
if(!(validate110(data5[i0], {instancePath:instancePath+"/reagent/" + i0,parentData:data5,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate110.errors : appendErrors(vErrors, validate110.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/reagent",schemaPath:"#/properties/reagent/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate105.errors = vErrors;
return errors === 0;
}


function validate104(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "spell")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.spell !== undefined){
let data0 = data.spell;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate105(data0[i0], {instancePath:instancePath+"/spell/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate105.errors : appendErrors(vErrors, validate105.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/spell",schemaPath:"#/properties/spell/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate104.errors = vErrors;
return errors === 0;
}

const schema28 = {"description":"The set that the item belongs to.","type":"object","properties":{"name":{"$ref":"#/definitions/xs_string"},"requiredSkill":{"type":"array","items":{"$ref":"#/definitions/RequiredSkill"}},"item":{"type":"array","items":{"$ref":"#/definitions/SetMember"}},"setBonus":{"type":"array","items":{"$ref":"#/definitions/SetBonus"}}},"additionalProperties":false};
const schema29 = {"type":"object","properties":{"name":{"$ref":"#/definitions/xs_string"},"rank":{"$ref":"#/definitions/xs_int"},"hasSkill":{"description":"1 where the viewer has the skill.","$ref":"#/definitions/xs_int"}},"additionalProperties":false};

function validate118(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((key0 === "name") || (key0 === "rank")) || (key0 === "hasSkill"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.rank !== undefined){
if(!(validate23(data.rank, {instancePath:instancePath+"/rank",parentData:data,parentDataProperty:"rank",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.hasSkill !== undefined){
if(!(validate23(data.hasSkill, {instancePath:instancePath+"/hasSkill",parentData:data,parentDataProperty:"hasSkill",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate118.errors = vErrors;
return errors === 0;
}

const schema30 = {"type":"object","properties":{"name":{"$ref":"#/definitions/xs_string"},"equipped":{"description":"1 where the viewer wears this piece.","$ref":"#/definitions/xs_int"}},"required":["name"],"additionalProperties":false};

function validate123(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.name === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
for(const key0 in data){
if(!((key0 === "name") || (key0 === "equipped"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.equipped !== undefined){
if(!(validate23(data.equipped, {instancePath:instancePath+"/equipped",parentData:data,parentDataProperty:"equipped",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate123.errors = vErrors;
return errors === 0;
}

const schema31 = {"type":"object","properties":{"threshold":{"description":"How many pieces it takes. Several bonuses can share a threshold.","$ref":"#/definitions/xs_int"},"desc":{"$ref":"#/definitions/xs_string"}},"required":["threshold","desc"],"additionalProperties":false};

function validate127(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.threshold === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "threshold"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.desc === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "desc"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
for(const key0 in data){
if(!((key0 === "threshold") || (key0 === "desc"))){
const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.threshold !== undefined){
if(!(validate23(data.threshold, {instancePath:instancePath+"/threshold",parentData:data,parentDataProperty:"threshold",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.desc !== undefined){
if(!(validate25(data.desc, {instancePath:instancePath+"/desc",parentData:data,parentDataProperty:"desc",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
}
else {
const err3 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
validate127.errors = vErrors;
return errors === 0;
}


function validate116(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((key0 === "name") || (key0 === "requiredSkill")) || (key0 === "item")) || (key0 === "setBonus"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.requiredSkill !== undefined){
let data1 = data.requiredSkill;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate118(data1[i0], {instancePath:instancePath+"/requiredSkill/" + i0,parentData:data1,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate118.errors : appendErrors(vErrors, validate118.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/requiredSkill",schemaPath:"#/properties/requiredSkill/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.item !== undefined){
let data3 = data.item;
if(Array.isArray(data3)){
const len1 = data3.length;
for(let i1=0; i1<len1; i1++){
if(!(validate123(data3[i1], {instancePath:instancePath+"/item/" + i1,parentData:data3,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate123.errors : appendErrors(vErrors, validate123.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath:instancePath+"/item",schemaPath:"#/properties/item/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.setBonus !== undefined){
let data5 = data.setBonus;
if(Array.isArray(data5)){
const len2 = data5.length;
for(let i2=0; i2<len2; i2++){
if(!(validate127(data5[i2], {instancePath:instancePath+"/setBonus/" + i2,parentData:data5,parentDataProperty:i2,rootData}))){
vErrors = vErrors === null ? validate127.errors : appendErrors(vErrors, validate127.errors);
errors = vErrors.length;
}
}
}
else {
const err3 = {instancePath:instancePath+"/setBonus",schemaPath:"#/properties/setBonus/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate116.errors = vErrors;
return errors === 0;
}

const schema32 = {"type":"object","properties":{"class":{"type":"array","items":{"$ref":"#/definitions/xs_string"}}},"additionalProperties":false};

function validate132(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "class")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.class !== undefined){
let data0 = data.class;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate25(data0[i0], {instancePath:instancePath+"/class/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/class",schemaPath:"#/properties/class/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate132.errors = vErrors;
return errors === 0;
}

const schema33 = {"type":"object","properties":{"race":{"type":"array","items":{"$ref":"#/definitions/xs_string"}}},"additionalProperties":false};

function validate135(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "race")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.race !== undefined){
let data0 = data.race;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate25(data0[i0], {instancePath:instancePath+"/race/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/race",schemaPath:"#/properties/race/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate135.errors = vErrors;
return errors === 0;
}

const schema34 = {"type":"object","properties":{"name":{"$ref":"#/definitions/xs_string"},"rep":{"description":"0 hated, 1 hostile, 2 unfriendly, 3 neutral, 4 friendly, 5 honored, 6 revered, 7 exalted.","$ref":"#/definitions/xs_int"}},"additionalProperties":false};

function validate144(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "name") || (key0 === "rep"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.rep !== undefined){
if(!(validate23(data.rep, {instancePath:instancePath+"/rep",parentData:data,parentDataProperty:"rep",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate144.errors = vErrors;
return errors === 0;
}

const schema35 = {"type":"object","properties":{"personalArenaRating":{"$ref":"#/definitions/xs_int"}},"additionalProperties":false};

function validate148(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "personalArenaRating")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.personalArenaRating !== undefined){
if(!(validate23(data.personalArenaRating, {instancePath:instancePath+"/personalArenaRating",parentData:data,parentDataProperty:"personalArenaRating",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate148.errors = vErrors;
return errors === 0;
}


function validate30(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema11.properties, key0))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.id !== undefined){
if(!(validate31(data.id, {instancePath:instancePath+"/id",parentData:data,parentDataProperty:"id",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.icon !== undefined){
if(!(validate25(data.icon, {instancePath:instancePath+"/icon",parentData:data,parentDataProperty:"icon",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.overallQualityId !== undefined){
if(!(validate31(data.overallQualityId, {instancePath:instancePath+"/overallQualityId",parentData:data,parentDataProperty:"overallQualityId",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.classId !== undefined){
if(!(validate31(data.classId, {instancePath:instancePath+"/classId",parentData:data,parentDataProperty:"classId",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.itemLevel !== undefined){
if(!(validate31(data.itemLevel, {instancePath:instancePath+"/itemLevel",parentData:data,parentDataProperty:"itemLevel",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.heroic !== undefined){
if(!(validate31(data.heroic, {instancePath:instancePath+"/heroic",parentData:data,parentDataProperty:"heroic",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.desc !== undefined){
if(!(validate25(data.desc, {instancePath:instancePath+"/desc",parentData:data,parentDataProperty:"desc",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.itemSource !== undefined){
if(!(validate40(data.itemSource, {instancePath:instancePath+"/itemSource",parentData:data,parentDataProperty:"itemSource",rootData}))){
vErrors = vErrors === null ? validate40.errors : appendErrors(vErrors, validate40.errors);
errors = vErrors.length;
}
}
if(data.source !== undefined){
if(!(validate40(data.source, {instancePath:instancePath+"/source",parentData:data,parentDataProperty:"source",rootData}))){
vErrors = vErrors === null ? validate40.errors : appendErrors(vErrors, validate40.errors);
errors = vErrors.length;
}
}
if(data.bonding !== undefined){
if(!(validate31(data.bonding, {instancePath:instancePath+"/bonding",parentData:data,parentDataProperty:"bonding",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.accountBound !== undefined){
if(!(validate31(data.accountBound, {instancePath:instancePath+"/accountBound",parentData:data,parentDataProperty:"accountBound",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.zoneBound !== undefined){
if(!(validate25(data.zoneBound, {instancePath:instancePath+"/zoneBound",parentData:data,parentDataProperty:"zoneBound",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.instanceBound !== undefined){
if(!(validate25(data.instanceBound, {instancePath:instancePath+"/instanceBound",parentData:data,parentDataProperty:"instanceBound",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.conjured !== undefined){
if(!(validate25(data.conjured, {instancePath:instancePath+"/conjured",parentData:data,parentDataProperty:"conjured",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.maxCount !== undefined){
if(!(validate57(data.maxCount, {instancePath:instancePath+"/maxCount",parentData:data,parentDataProperty:"maxCount",rootData}))){
vErrors = vErrors === null ? validate57.errors : appendErrors(vErrors, validate57.errors);
errors = vErrors.length;
}
}
if(data.stackable !== undefined){
if(!(validate31(data.stackable, {instancePath:instancePath+"/stackable",parentData:data,parentDataProperty:"stackable",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.startQuestId !== undefined){
if(!(validate31(data.startQuestId, {instancePath:instancePath+"/startQuestId",parentData:data,parentDataProperty:"startQuestId",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.equipData !== undefined){
if(!(validate63(data.equipData, {instancePath:instancePath+"/equipData",parentData:data,parentDataProperty:"equipData",rootData}))){
vErrors = vErrors === null ? validate63.errors : appendErrors(vErrors, validate63.errors);
errors = vErrors.length;
}
}
if(data.damageData !== undefined){
if(!(validate68(data.damageData, {instancePath:instancePath+"/damageData",parentData:data,parentDataProperty:"damageData",rootData}))){
vErrors = vErrors === null ? validate68.errors : appendErrors(vErrors, validate68.errors);
errors = vErrors.length;
}
}
if(data.armor !== undefined){
if(!(validate78(data.armor, {instancePath:instancePath+"/armor",parentData:data,parentDataProperty:"armor",rootData}))){
vErrors = vErrors === null ? validate78.errors : appendErrors(vErrors, validate78.errors);
errors = vErrors.length;
}
}
if(data.blockValue !== undefined){
if(!(validate31(data.blockValue, {instancePath:instancePath+"/blockValue",parentData:data,parentDataProperty:"blockValue",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.durability !== undefined){
if(!(validate83(data.durability, {instancePath:instancePath+"/durability",parentData:data,parentDataProperty:"durability",rootData}))){
vErrors = vErrors === null ? validate83.errors : appendErrors(vErrors, validate83.errors);
errors = vErrors.length;
}
}
if(data.socketData !== undefined){
if(!(validate87(data.socketData, {instancePath:instancePath+"/socketData",parentData:data,parentDataProperty:"socketData",rootData}))){
vErrors = vErrors === null ? validate87.errors : appendErrors(vErrors, validate87.errors);
errors = vErrors.length;
}
}
if(data.gemProperties !== undefined){
if(!(validate25(data.gemProperties, {instancePath:instancePath+"/gemProperties",parentData:data,parentDataProperty:"gemProperties",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.glyphType !== undefined){
if(!(validate25(data.glyphType, {instancePath:instancePath+"/glyphType",parentData:data,parentDataProperty:"glyphType",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.enchant !== undefined){
if(!(validate25(data.enchant, {instancePath:instancePath+"/enchant",parentData:data,parentDataProperty:"enchant",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.randomEnchantData !== undefined){
if(!(validate99(data.randomEnchantData, {instancePath:instancePath+"/randomEnchantData",parentData:data,parentDataProperty:"randomEnchantData",rootData}))){
vErrors = vErrors === null ? validate99.errors : appendErrors(vErrors, validate99.errors);
errors = vErrors.length;
}
}
if(data.heirloomInfo !== undefined){
if(!(validate25(data.heirloomInfo, {instancePath:instancePath+"/heirloomInfo",parentData:data,parentDataProperty:"heirloomInfo",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.spellData !== undefined){
if(!(validate104(data.spellData, {instancePath:instancePath+"/spellData",parentData:data,parentDataProperty:"spellData",rootData}))){
vErrors = vErrors === null ? validate104.errors : appendErrors(vErrors, validate104.errors);
errors = vErrors.length;
}
}
if(data.setData !== undefined){
if(!(validate116(data.setData, {instancePath:instancePath+"/setData",parentData:data,parentDataProperty:"setData",rootData}))){
vErrors = vErrors === null ? validate116.errors : appendErrors(vErrors, validate116.errors);
errors = vErrors.length;
}
}
if(data.allowableClasses !== undefined){
if(!(validate132(data.allowableClasses, {instancePath:instancePath+"/allowableClasses",parentData:data,parentDataProperty:"allowableClasses",rootData}))){
vErrors = vErrors === null ? validate132.errors : appendErrors(vErrors, validate132.errors);
errors = vErrors.length;
}
}
if(data.allowableRaces !== undefined){
if(!(validate135(data.allowableRaces, {instancePath:instancePath+"/allowableRaces",parentData:data,parentDataProperty:"allowableRaces",rootData}))){
vErrors = vErrors === null ? validate135.errors : appendErrors(vErrors, validate135.errors);
errors = vErrors.length;
}
}
if(data.requiredLevel !== undefined){
if(!(validate31(data.requiredLevel, {instancePath:instancePath+"/requiredLevel",parentData:data,parentDataProperty:"requiredLevel",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.requiredLevelMin !== undefined){
if(!(validate31(data.requiredLevelMin, {instancePath:instancePath+"/requiredLevelMin",parentData:data,parentDataProperty:"requiredLevelMin",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.requiredLevelMax !== undefined){
if(!(validate31(data.requiredLevelMax, {instancePath:instancePath+"/requiredLevelMax",parentData:data,parentDataProperty:"requiredLevelMax",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.requiredLevelCurr !== undefined){
if(!(validate31(data.requiredLevelCurr, {instancePath:instancePath+"/requiredLevelCurr",parentData:data,parentDataProperty:"requiredLevelCurr",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.requiredSkill !== undefined){
if(!(validate118(data.requiredSkill, {instancePath:instancePath+"/requiredSkill",parentData:data,parentDataProperty:"requiredSkill",rootData}))){
vErrors = vErrors === null ? validate118.errors : appendErrors(vErrors, validate118.errors);
errors = vErrors.length;
}
}
if(data.requiredAbility !== undefined){
if(!(validate25(data.requiredAbility, {instancePath:instancePath+"/requiredAbility",parentData:data,parentDataProperty:"requiredAbility",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.requiredFaction !== undefined){
if(!(validate144(data.requiredFaction, {instancePath:instancePath+"/requiredFaction",parentData:data,parentDataProperty:"requiredFaction",rootData}))){
vErrors = vErrors === null ? validate144.errors : appendErrors(vErrors, validate144.errors);
errors = vErrors.length;
}
}
if(data.requiredPersonalArenaRating !== undefined){
if(!(validate148(data.requiredPersonalArenaRating, {instancePath:instancePath+"/requiredPersonalArenaRating",parentData:data,parentDataProperty:"requiredPersonalArenaRating",rootData}))){
vErrors = vErrors === null ? validate148.errors : appendErrors(vErrors, validate148.errors);
errors = vErrors.length;
}
}
if(data.bonusStrength !== undefined){
if(!(validate31(data.bonusStrength, {instancePath:instancePath+"/bonusStrength",parentData:data,parentDataProperty:"bonusStrength",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusAgility !== undefined){
if(!(validate31(data.bonusAgility, {instancePath:instancePath+"/bonusAgility",parentData:data,parentDataProperty:"bonusAgility",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusStamina !== undefined){
if(!(validate31(data.bonusStamina, {instancePath:instancePath+"/bonusStamina",parentData:data,parentDataProperty:"bonusStamina",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusIntellect !== undefined){
if(!(validate31(data.bonusIntellect, {instancePath:instancePath+"/bonusIntellect",parentData:data,parentDataProperty:"bonusIntellect",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusSpirit !== undefined){
if(!(validate31(data.bonusSpirit, {instancePath:instancePath+"/bonusSpirit",parentData:data,parentDataProperty:"bonusSpirit",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusMana !== undefined){
if(!(validate31(data.bonusMana, {instancePath:instancePath+"/bonusMana",parentData:data,parentDataProperty:"bonusMana",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.arcaneResist !== undefined){
if(!(validate31(data.arcaneResist, {instancePath:instancePath+"/arcaneResist",parentData:data,parentDataProperty:"arcaneResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.fireResist !== undefined){
if(!(validate31(data.fireResist, {instancePath:instancePath+"/fireResist",parentData:data,parentDataProperty:"fireResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.frostResist !== undefined){
if(!(validate31(data.frostResist, {instancePath:instancePath+"/frostResist",parentData:data,parentDataProperty:"frostResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.holyResist !== undefined){
if(!(validate31(data.holyResist, {instancePath:instancePath+"/holyResist",parentData:data,parentDataProperty:"holyResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.natureResist !== undefined){
if(!(validate31(data.natureResist, {instancePath:instancePath+"/natureResist",parentData:data,parentDataProperty:"natureResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.shadowResist !== undefined){
if(!(validate31(data.shadowResist, {instancePath:instancePath+"/shadowResist",parentData:data,parentDataProperty:"shadowResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusAttackPower !== undefined){
if(!(validate31(data.bonusAttackPower, {instancePath:instancePath+"/bonusAttackPower",parentData:data,parentDataProperty:"bonusAttackPower",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusRangedAttackPower !== undefined){
if(!(validate31(data.bonusRangedAttackPower, {instancePath:instancePath+"/bonusRangedAttackPower",parentData:data,parentDataProperty:"bonusRangedAttackPower",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusFeralAttackPower !== undefined){
if(!(validate31(data.bonusFeralAttackPower, {instancePath:instancePath+"/bonusFeralAttackPower",parentData:data,parentDataProperty:"bonusFeralAttackPower",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusArmorPenetration !== undefined){
if(!(validate31(data.bonusArmorPenetration, {instancePath:instancePath+"/bonusArmorPenetration",parentData:data,parentDataProperty:"bonusArmorPenetration",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusSpellPower !== undefined){
if(!(validate31(data.bonusSpellPower, {instancePath:instancePath+"/bonusSpellPower",parentData:data,parentDataProperty:"bonusSpellPower",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusSpellPenetration !== undefined){
if(!(validate31(data.bonusSpellPenetration, {instancePath:instancePath+"/bonusSpellPenetration",parentData:data,parentDataProperty:"bonusSpellPenetration",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusManaRegen !== undefined){
if(!(validate31(data.bonusManaRegen, {instancePath:instancePath+"/bonusManaRegen",parentData:data,parentDataProperty:"bonusManaRegen",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHealthRegen !== undefined){
if(!(validate31(data.bonusHealthRegen, {instancePath:instancePath+"/bonusHealthRegen",parentData:data,parentDataProperty:"bonusHealthRegen",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusDefenseSkillRating !== undefined){
if(!(validate31(data.bonusDefenseSkillRating, {instancePath:instancePath+"/bonusDefenseSkillRating",parentData:data,parentDataProperty:"bonusDefenseSkillRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusDodgeRating !== undefined){
if(!(validate31(data.bonusDodgeRating, {instancePath:instancePath+"/bonusDodgeRating",parentData:data,parentDataProperty:"bonusDodgeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusParryRating !== undefined){
if(!(validate31(data.bonusParryRating, {instancePath:instancePath+"/bonusParryRating",parentData:data,parentDataProperty:"bonusParryRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusBlockRating !== undefined){
if(!(validate31(data.bonusBlockRating, {instancePath:instancePath+"/bonusBlockRating",parentData:data,parentDataProperty:"bonusBlockRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusBlockValue !== undefined){
if(!(validate31(data.bonusBlockValue, {instancePath:instancePath+"/bonusBlockValue",parentData:data,parentDataProperty:"bonusBlockValue",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusExpertiseRating !== undefined){
if(!(validate31(data.bonusExpertiseRating, {instancePath:instancePath+"/bonusExpertiseRating",parentData:data,parentDataProperty:"bonusExpertiseRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusMasteryRating !== undefined){
if(!(validate31(data.bonusMasteryRating, {instancePath:instancePath+"/bonusMasteryRating",parentData:data,parentDataProperty:"bonusMasteryRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusResilienceRating !== undefined){
if(!(validate31(data.bonusResilienceRating, {instancePath:instancePath+"/bonusResilienceRating",parentData:data,parentDataProperty:"bonusResilienceRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusResilience !== undefined){
if(!(validate31(data.bonusResilience, {instancePath:instancePath+"/bonusResilience",parentData:data,parentDataProperty:"bonusResilience",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritRating !== undefined){
if(!(validate31(data.bonusCritRating, {instancePath:instancePath+"/bonusCritRating",parentData:data,parentDataProperty:"bonusCritRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritMeleeRating !== undefined){
if(!(validate31(data.bonusCritMeleeRating, {instancePath:instancePath+"/bonusCritMeleeRating",parentData:data,parentDataProperty:"bonusCritMeleeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritRangedRating !== undefined){
if(!(validate31(data.bonusCritRangedRating, {instancePath:instancePath+"/bonusCritRangedRating",parentData:data,parentDataProperty:"bonusCritRangedRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritSpellRating !== undefined){
if(!(validate31(data.bonusCritSpellRating, {instancePath:instancePath+"/bonusCritSpellRating",parentData:data,parentDataProperty:"bonusCritSpellRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHasteRating !== undefined){
if(!(validate31(data.bonusHasteRating, {instancePath:instancePath+"/bonusHasteRating",parentData:data,parentDataProperty:"bonusHasteRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHasteMeleeRating !== undefined){
if(!(validate31(data.bonusHasteMeleeRating, {instancePath:instancePath+"/bonusHasteMeleeRating",parentData:data,parentDataProperty:"bonusHasteMeleeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHasteRangedRating !== undefined){
if(!(validate31(data.bonusHasteRangedRating, {instancePath:instancePath+"/bonusHasteRangedRating",parentData:data,parentDataProperty:"bonusHasteRangedRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHasteSpellRating !== undefined){
if(!(validate31(data.bonusHasteSpellRating, {instancePath:instancePath+"/bonusHasteSpellRating",parentData:data,parentDataProperty:"bonusHasteSpellRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitRating !== undefined){
if(!(validate31(data.bonusHitRating, {instancePath:instancePath+"/bonusHitRating",parentData:data,parentDataProperty:"bonusHitRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitMeleeRating !== undefined){
if(!(validate31(data.bonusHitMeleeRating, {instancePath:instancePath+"/bonusHitMeleeRating",parentData:data,parentDataProperty:"bonusHitMeleeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitRangedRating !== undefined){
if(!(validate31(data.bonusHitRangedRating, {instancePath:instancePath+"/bonusHitRangedRating",parentData:data,parentDataProperty:"bonusHitRangedRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitSpellRating !== undefined){
if(!(validate31(data.bonusHitSpellRating, {instancePath:instancePath+"/bonusHitSpellRating",parentData:data,parentDataProperty:"bonusHitSpellRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritTakenRating !== undefined){
if(!(validate31(data.bonusCritTakenRating, {instancePath:instancePath+"/bonusCritTakenRating",parentData:data,parentDataProperty:"bonusCritTakenRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritTakenMeleeRating !== undefined){
if(!(validate31(data.bonusCritTakenMeleeRating, {instancePath:instancePath+"/bonusCritTakenMeleeRating",parentData:data,parentDataProperty:"bonusCritTakenMeleeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritTakenRangedRating !== undefined){
if(!(validate31(data.bonusCritTakenRangedRating, {instancePath:instancePath+"/bonusCritTakenRangedRating",parentData:data,parentDataProperty:"bonusCritTakenRangedRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritTakenSpellRating !== undefined){
if(!(validate31(data.bonusCritTakenSpellRating, {instancePath:instancePath+"/bonusCritTakenSpellRating",parentData:data,parentDataProperty:"bonusCritTakenSpellRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitTakenRating !== undefined){
if(!(validate31(data.bonusHitTakenRating, {instancePath:instancePath+"/bonusHitTakenRating",parentData:data,parentDataProperty:"bonusHitTakenRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitTakenMeleeRating !== undefined){
if(!(validate31(data.bonusHitTakenMeleeRating, {instancePath:instancePath+"/bonusHitTakenMeleeRating",parentData:data,parentDataProperty:"bonusHitTakenMeleeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitTakenRangedRating !== undefined){
if(!(validate31(data.bonusHitTakenRangedRating, {instancePath:instancePath+"/bonusHitTakenRangedRating",parentData:data,parentDataProperty:"bonusHitTakenRangedRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitTakenSpellRating !== undefined){
if(!(validate31(data.bonusHitTakenSpellRating, {instancePath:instancePath+"/bonusHitTakenSpellRating",parentData:data,parentDataProperty:"bonusHitTakenSpellRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate30.errors = vErrors;
return errors === 0;
}

const schema36 = {"description":"What the viewer had equipped in the same slot; never the requested item.","type":"object","properties":{"itemTooltip":{"type":"array","items":{"$ref":"#/definitions/ItemTooltip"}}},"additionalProperties":false};

function validate201(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "itemTooltip")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.itemTooltip !== undefined){
let data0 = data.itemTooltip;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate30(data0[i0], {instancePath:instancePath+"/itemTooltip/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate30.errors : appendErrors(vErrors, validate30.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/itemTooltip",schemaPath:"#/properties/itemTooltip/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate201.errors = vErrors;
return errors === 0;
}


function validate29(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "itemTooltip") || (key0 === "comparisonTooltips"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.itemTooltip !== undefined){
let data0 = data.itemTooltip;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate30(data0[i0], {instancePath:instancePath+"/itemTooltip/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate30.errors : appendErrors(vErrors, validate30.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/itemTooltip",schemaPath:"#/properties/itemTooltip/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.comparisonTooltips !== undefined){
let data2 = data.comparisonTooltips;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
if(!(validate201(data2[i1], {instancePath:instancePath+"/comparisonTooltips/" + i1,parentData:data2,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate201.errors : appendErrors(vErrors, validate201.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath:instancePath+"/comparisonTooltips",schemaPath:"#/properties/comparisonTooltips/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
}
else {
const err3 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
validate29.errors = vErrors;
return errors === 0;
}

const schema37 = {"description":"The requested item. Empty in the reply to an unknown id.","type":"object","properties":{"item":{"type":"array","items":{"$ref":"#/definitions/InfoItem"}}},"additionalProperties":false};
const schema38 = {"description":"An item: the requested one, or one that its page mentions.","type":"object","properties":{"id":{"$ref":"#/definitions/xs_int"},"name":{"$ref":"#/definitions/xs_string"},"icon":{"$ref":"#/definitions/xs_string"},"quality":{"description":"The codes of a tooltip's overallQualityId.","$ref":"#/definitions/xs_int"},"count":{"description":"How many are needed or made.","$ref":"#/definitions/xs_int"},"level":{"description":"The item level.","$ref":"#/definitions/xs_int"},"type":{"description":"The localised kind of item, such as Cloth.","$ref":"#/definitions/xs_string"},"canAuction":{"description":"1 where it can be sold at auction.","$ref":"#/definitions/xs_int"},"multiLoot":{"description":"1 where every member of a group can loot it.","$ref":"#/definitions/xs_int"},"requiredSkill":{"$ref":"#/definitions/xs_string"},"requiredSkillRank":{"$ref":"#/definitions/xs_int"},"dropRate":{"$ref":"#/definitions/DropRateBand"},"minCount":{"description":"The fewest that drop at once.","$ref":"#/definitions/xs_int"},"maxCount":{"description":"The most that drop at once.","$ref":"#/definitions/xs_int"},"cost":{"$ref":"#/definitions/Cost"},"vendors":{"$ref":"#/definitions/Creatures"},"currencyFor":{"description":"What this item buys.","$ref":"#/definitions/InfoItems"},"dropCreatures":{"description":"Who drops it.","$ref":"#/definitions/Creatures"},"herbCreatures":{"description":"From whom herbalists gather it.","$ref":"#/definitions/Creatures"},"mineCreatures":{"description":"From whom miners gather it.","$ref":"#/definitions/Creatures"},"skinCreatures":{"description":"From whom skinners gather it.","$ref":"#/definitions/Creatures"},"pickPocketCreatures":{"description":"From whom rogues steal it.","$ref":"#/definitions/Creatures"},"containerObjects":{"description":"The chests that hold it.","$ref":"#/definitions/ContainerObjects"},"rewardFromQuests":{"$ref":"#/definitions/Quests"},"objectiveOfQuests":{"$ref":"#/definitions/Quests"},"providedForQuests":{"description":"The quests that hand it out when they begin.","$ref":"#/definitions/Quests"},"createdBy":{"description":"The spells that make it.","$ref":"#/definitions/CraftingSpells"},"plansFor":{"description":"The spells that it teaches.","$ref":"#/definitions/CraftingSpells"},"disenchantLoot":{"$ref":"#/definitions/DisenchantLoot"},"randomProperties":{"$ref":"#/definitions/RandomProperties"},"translationFor":{"$ref":"#/definitions/TranslationFor"}},"additionalProperties":false};
const schema39 = {"type":"object","properties":{"buyPrice":{"description":"In copper.","$ref":"#/definitions/xs_int"},"sellPrice":{"description":"In copper.","$ref":"#/definitions/xs_int"},"honor":{"description":"In honor points.","$ref":"#/definitions/xs_int"},"arena":{"description":"In arena points.","$ref":"#/definitions/xs_int"},"factionId":{"description":"The faction whose honor is meant.","$ref":"#/definitions/xs_int"},"token":{"description":"Items that are paid for it.","type":"array","items":{"$ref":"#/definitions/CountedItem"}}},"additionalProperties":false};
const schema40 = {"description":"So many of an item.","type":"object","properties":{"id":{"$ref":"#/definitions/xs_int"},"name":{"$ref":"#/definitions/xs_string"},"icon":{"$ref":"#/definitions/xs_string"},"quality":{"description":"The codes of a tooltip's overallQualityId.","$ref":"#/definitions/xs_int"},"count":{"description":"How many are needed or made.","$ref":"#/definitions/xs_int"}},"additionalProperties":false};

function validate227(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((((key0 === "id") || (key0 === "name")) || (key0 === "icon")) || (key0 === "quality")) || (key0 === "count"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.id !== undefined){
if(!(validate23(data.id, {instancePath:instancePath+"/id",parentData:data,parentDataProperty:"id",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.icon !== undefined){
if(!(validate25(data.icon, {instancePath:instancePath+"/icon",parentData:data,parentDataProperty:"icon",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.quality !== undefined){
if(!(validate23(data.quality, {instancePath:instancePath+"/quality",parentData:data,parentDataProperty:"quality",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.count !== undefined){
if(!(validate23(data.count, {instancePath:instancePath+"/count",parentData:data,parentDataProperty:"count",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate227.errors = vErrors;
return errors === 0;
}


function validate221(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((((key0 === "buyPrice") || (key0 === "sellPrice")) || (key0 === "honor")) || (key0 === "arena")) || (key0 === "factionId")) || (key0 === "token"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.buyPrice !== undefined){
if(!(validate23(data.buyPrice, {instancePath:instancePath+"/buyPrice",parentData:data,parentDataProperty:"buyPrice",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.sellPrice !== undefined){
if(!(validate23(data.sellPrice, {instancePath:instancePath+"/sellPrice",parentData:data,parentDataProperty:"sellPrice",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.honor !== undefined){
if(!(validate23(data.honor, {instancePath:instancePath+"/honor",parentData:data,parentDataProperty:"honor",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.arena !== undefined){
if(!(validate23(data.arena, {instancePath:instancePath+"/arena",parentData:data,parentDataProperty:"arena",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.factionId !== undefined){
if(!(validate23(data.factionId, {instancePath:instancePath+"/factionId",parentData:data,parentDataProperty:"factionId",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.token !== undefined){
let data5 = data.token;
if(Array.isArray(data5)){
const len0 = data5.length;
for(let i0=0; i0<len0; i0++){
if(!(validate227(data5[i0], {instancePath:instancePath+"/token/" + i0,parentData:data5,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate227.errors : appendErrors(vErrors, validate227.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate221.errors = vErrors;
return errors === 0;
}

const schema41 = {"type":"object","properties":{"creature":{"type":"array","items":{"$ref":"#/definitions/Creature"}}},"additionalProperties":false};
const schema42 = {"type":"object","properties":{"id":{"$ref":"#/definitions/xs_int"},"name":{"$ref":"#/definitions/xs_string"},"area":{"$ref":"#/definitions/xs_string"},"heroic":{"description":"1 in the heroic mode of an instance.","$ref":"#/definitions/xs_int"},"dropRate":{"$ref":"#/definitions/DropRateBand"},"url":{"description":"The query of an Armory search for this source's loot.","$ref":"#/definitions/xs_string"},"areaUrl":{"description":"The query of an Armory search for the area's loot.","$ref":"#/definitions/xs_string"},"title":{"$ref":"#/definitions/xs_string"},"type":{"description":"The localised kind of creature, such as Humanoid.","$ref":"#/definitions/xs_string"},"classification":{"description":"Its rank as a code: 0 is an ordinary creature, 3 a boss.","$ref":"#/definitions/xs_int"},"minLevel":{"$ref":"#/definitions/xs_int"},"maxLevel":{"$ref":"#/definitions/xs_int"}},"additionalProperties":false};

function validate236(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema42.properties, key0))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.id !== undefined){
if(!(validate23(data.id, {instancePath:instancePath+"/id",parentData:data,parentDataProperty:"id",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.area !== undefined){
if(!(validate25(data.area, {instancePath:instancePath+"/area",parentData:data,parentDataProperty:"area",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.heroic !== undefined){
if(!(validate23(data.heroic, {instancePath:instancePath+"/heroic",parentData:data,parentDataProperty:"heroic",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.dropRate !== undefined){
if(!(validate47(data.dropRate, {instancePath:instancePath+"/dropRate",parentData:data,parentDataProperty:"dropRate",rootData}))){
vErrors = vErrors === null ? validate47.errors : appendErrors(vErrors, validate47.errors);
errors = vErrors.length;
}
}
if(data.url !== undefined){
if(!(validate25(data.url, {instancePath:instancePath+"/url",parentData:data,parentDataProperty:"url",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.areaUrl !== undefined){
if(!(validate25(data.areaUrl, {instancePath:instancePath+"/areaUrl",parentData:data,parentDataProperty:"areaUrl",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.title !== undefined){
if(!(validate25(data.title, {instancePath:instancePath+"/title",parentData:data,parentDataProperty:"title",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.type !== undefined){
if(!(validate25(data.type, {instancePath:instancePath+"/type",parentData:data,parentDataProperty:"type",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.classification !== undefined){
if(!(validate23(data.classification, {instancePath:instancePath+"/classification",parentData:data,parentDataProperty:"classification",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.minLevel !== undefined){
if(!(validate23(data.minLevel, {instancePath:instancePath+"/minLevel",parentData:data,parentDataProperty:"minLevel",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.maxLevel !== undefined){
if(!(validate23(data.maxLevel, {instancePath:instancePath+"/maxLevel",parentData:data,parentDataProperty:"maxLevel",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate236.errors = vErrors;
return errors === 0;
}


function validate235(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "creature")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.creature !== undefined){
let data0 = data.creature;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate236(data0[i0], {instancePath:instancePath+"/creature/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate236.errors : appendErrors(vErrors, validate236.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/creature",schemaPath:"#/properties/creature/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate235.errors = vErrors;
return errors === 0;
}

const schema43 = {"type":"object","properties":{"item":{"type":"array","items":{"$ref":"#/definitions/InfoItem"}}},"additionalProperties":false};
const wrapper1 = {validate: validate206};

function validate251(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "item")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.item !== undefined){
let data0 = data.item;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(wrapper1.validate(data0[i0], {instancePath:instancePath+"/item/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? wrapper1.validate.errors : appendErrors(vErrors, wrapper1.validate.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/item",schemaPath:"#/properties/item/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate251.errors = vErrors;
return errors === 0;
}

const schema44 = {"type":"object","properties":{"object":{"type":"array","items":{"$ref":"#/definitions/ContainerObject"}}},"additionalProperties":false};
const schema45 = {"type":"object","properties":{"id":{"$ref":"#/definitions/xs_int"},"name":{"$ref":"#/definitions/xs_string"},"area":{"$ref":"#/definitions/xs_string"},"heroic":{"description":"1 in the heroic mode of an instance.","$ref":"#/definitions/xs_int"},"dropRate":{"$ref":"#/definitions/DropRateBand"},"url":{"description":"The query of an Armory search for this source's loot.","$ref":"#/definitions/xs_string"},"areaUrl":{"description":"The query of an Armory search for the area's loot.","$ref":"#/definitions/xs_string"}},"additionalProperties":false};

function validate259(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((((((key0 === "id") || (key0 === "name")) || (key0 === "area")) || (key0 === "heroic")) || (key0 === "dropRate")) || (key0 === "url")) || (key0 === "areaUrl"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.id !== undefined){
if(!(validate23(data.id, {instancePath:instancePath+"/id",parentData:data,parentDataProperty:"id",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.area !== undefined){
if(!(validate25(data.area, {instancePath:instancePath+"/area",parentData:data,parentDataProperty:"area",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.heroic !== undefined){
if(!(validate23(data.heroic, {instancePath:instancePath+"/heroic",parentData:data,parentDataProperty:"heroic",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.dropRate !== undefined){
if(!(validate47(data.dropRate, {instancePath:instancePath+"/dropRate",parentData:data,parentDataProperty:"dropRate",rootData}))){
vErrors = vErrors === null ? validate47.errors : appendErrors(vErrors, validate47.errors);
errors = vErrors.length;
}
}
if(data.url !== undefined){
if(!(validate25(data.url, {instancePath:instancePath+"/url",parentData:data,parentDataProperty:"url",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.areaUrl !== undefined){
if(!(validate25(data.areaUrl, {instancePath:instancePath+"/areaUrl",parentData:data,parentDataProperty:"areaUrl",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate259.errors = vErrors;
return errors === 0;
}


function validate258(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "object")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.object !== undefined){
let data0 = data.object;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate259(data0[i0], {instancePath:instancePath+"/object/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate259.errors : appendErrors(vErrors, validate259.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/object",schemaPath:"#/properties/object/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate258.errors = vErrors;
return errors === 0;
}

const schema46 = {"type":"object","properties":{"quest":{"type":"array","items":{"$ref":"#/definitions/Quest"}}},"additionalProperties":false};
const schema47 = {"type":"object","properties":{"id":{"$ref":"#/definitions/xs_int"},"name":{"$ref":"#/definitions/xs_string"},"area":{"$ref":"#/definitions/xs_string"},"type":{"description":"Such as Dungeon or Raid.","$ref":"#/definitions/xs_string"},"level":{"$ref":"#/definitions/xs_int"},"reqMinLevel":{"description":"The level from which it is offered.","$ref":"#/definitions/xs_int"},"suggestedPartySize":{"$ref":"#/definitions/xs_int"}},"additionalProperties":false};

function validate270(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((((((key0 === "id") || (key0 === "name")) || (key0 === "area")) || (key0 === "type")) || (key0 === "level")) || (key0 === "reqMinLevel")) || (key0 === "suggestedPartySize"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.id !== undefined){
if(!(validate23(data.id, {instancePath:instancePath+"/id",parentData:data,parentDataProperty:"id",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.area !== undefined){
if(!(validate25(data.area, {instancePath:instancePath+"/area",parentData:data,parentDataProperty:"area",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.type !== undefined){
if(!(validate25(data.type, {instancePath:instancePath+"/type",parentData:data,parentDataProperty:"type",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.level !== undefined){
if(!(validate23(data.level, {instancePath:instancePath+"/level",parentData:data,parentDataProperty:"level",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.reqMinLevel !== undefined){
if(!(validate23(data.reqMinLevel, {instancePath:instancePath+"/reqMinLevel",parentData:data,parentDataProperty:"reqMinLevel",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.suggestedPartySize !== undefined){
if(!(validate23(data.suggestedPartySize, {instancePath:instancePath+"/suggestedPartySize",parentData:data,parentDataProperty:"suggestedPartySize",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate270.errors = vErrors;
return errors === 0;
}


function validate269(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "quest")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.quest !== undefined){
let data0 = data.quest;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate270(data0[i0], {instancePath:instancePath+"/quest/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate270.errors : appendErrors(vErrors, validate270.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/quest",schemaPath:"#/properties/quest/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate269.errors = vErrors;
return errors === 0;
}

const schema48 = {"type":"object","properties":{"spell":{"type":"array","items":{"$ref":"#/definitions/CraftingSpell"}}},"additionalProperties":false};
const schema49 = {"type":"object","properties":{"id":{"$ref":"#/definitions/xs_int"},"name":{"$ref":"#/definitions/xs_string"},"icon":{"$ref":"#/definitions/xs_string"},"item":{"description":"What it makes.","type":"array","items":{"$ref":"#/definitions/InfoItem"}},"reagent":{"description":"What it uses up.","type":"array","items":{"$ref":"#/definitions/CountedItem"}}},"additionalProperties":false};

function validate283(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((((key0 === "id") || (key0 === "name")) || (key0 === "icon")) || (key0 === "item")) || (key0 === "reagent"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.id !== undefined){
if(!(validate23(data.id, {instancePath:instancePath+"/id",parentData:data,parentDataProperty:"id",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.icon !== undefined){
if(!(validate25(data.icon, {instancePath:instancePath+"/icon",parentData:data,parentDataProperty:"icon",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.item !== undefined){
let data3 = data.item;
if(Array.isArray(data3)){
const len0 = data3.length;
for(let i0=0; i0<len0; i0++){
if(!(wrapper1.validate(data3[i0], {instancePath:instancePath+"/item/" + i0,parentData:data3,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? wrapper1.validate.errors : appendErrors(vErrors, wrapper1.validate.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/item",schemaPath:"#/properties/item/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.reagent !== undefined){
let data5 = data.reagent;
if(Array.isArray(data5)){
const len1 = data5.length;
for(let i1=0; i1<len1; i1++){
if(!(validate227(data5[i1], {instancePath:instancePath+"/reagent/" + i1,parentData:data5,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate227.errors : appendErrors(vErrors, validate227.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath:instancePath+"/reagent",schemaPath:"#/properties/reagent/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
}
else {
const err3 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
validate283.errors = vErrors;
return errors === 0;
}


function validate282(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "spell")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.spell !== undefined){
let data0 = data.spell;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate283(data0[i0], {instancePath:instancePath+"/spell/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate283.errors : appendErrors(vErrors, validate283.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/spell",schemaPath:"#/properties/spell/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate282.errors = vErrors;
return errors === 0;
}

const schema50 = {"description":"What disenchanting the item gives.","type":"object","properties":{"requiredSkillRank":{"description":"The enchanting skill that it takes.","$ref":"#/definitions/xs_int"},"item":{"type":"array","items":{"$ref":"#/definitions/InfoItem"}}},"additionalProperties":false};

function validate291(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "requiredSkillRank") || (key0 === "item"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.requiredSkillRank !== undefined){
if(!(validate23(data.requiredSkillRank, {instancePath:instancePath+"/requiredSkillRank",parentData:data,parentDataProperty:"requiredSkillRank",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.item !== undefined){
let data1 = data.item;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(wrapper1.validate(data1[i0], {instancePath:instancePath+"/item/" + i0,parentData:data1,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? wrapper1.validate.errors : appendErrors(vErrors, wrapper1.validate.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/item",schemaPath:"#/properties/item/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate291.errors = vErrors;
return errors === 0;
}

const schema51 = {"description":"The random enchantments that the item can have.","type":"object","properties":{"randomProperty":{"type":"array","items":{"$ref":"#/definitions/RandomProperty"}}},"additionalProperties":false};
const schema52 = {"type":"object","properties":{"suffix":{"description":"What it adds to the name.","$ref":"#/definitions/xs_string"},"randomPropertyEnchant":{"type":"array","items":{"$ref":"#/definitions/RandomPropertyEnchant"}}},"additionalProperties":false};
const schema53 = {"description":"No document at hand shows its content, so it takes any text, and a name.","type":"object","properties":{"value":{"$ref":"#/definitions/xs_string"},"name":{"$ref":"#/definitions/xs_string"}},"required":["value"],"additionalProperties":false};

function validate297(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.value === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "value"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
for(const key0 in data){
if(!((key0 === "value") || (key0 === "name"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.value !== undefined){
if(!(validate25(data.value, {instancePath:instancePath+"/value",parentData:data,parentDataProperty:"value",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate297.errors = vErrors;
return errors === 0;
}


function validate295(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "suffix") || (key0 === "randomPropertyEnchant"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.suffix !== undefined){
if(!(validate25(data.suffix, {instancePath:instancePath+"/suffix",parentData:data,parentDataProperty:"suffix",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.randomPropertyEnchant !== undefined){
let data1 = data.randomPropertyEnchant;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate297(data1[i0], {instancePath:instancePath+"/randomPropertyEnchant/" + i0,parentData:data1,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate297.errors : appendErrors(vErrors, validate297.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/randomPropertyEnchant",schemaPath:"#/properties/randomPropertyEnchant/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate295.errors = vErrors;
return errors === 0;
}


function validate294(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "randomProperty")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.randomProperty !== undefined){
let data0 = data.randomProperty;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate295(data0[i0], {instancePath:instancePath+"/randomProperty/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate295.errors : appendErrors(vErrors, validate295.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/randomProperty",schemaPath:"#/properties/randomProperty/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate294.errors = vErrors;
return errors === 0;
}

const schema54 = {"description":"The item's twin in the other faction.","type":"object","properties":{"factionEquiv":{"description":"A faction, as 0 or 1.","$ref":"#/definitions/xs_int"},"item":{"type":"array","items":{"$ref":"#/definitions/InfoItem"}}},"additionalProperties":false};

function validate303(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "factionEquiv") || (key0 === "item"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.factionEquiv !== undefined){
if(!(validate23(data.factionEquiv, {instancePath:instancePath+"/factionEquiv",parentData:data,parentDataProperty:"factionEquiv",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.item !== undefined){
let data1 = data.item;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(wrapper1.validate(data1[i0], {instancePath:instancePath+"/item/" + i0,parentData:data1,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? wrapper1.validate.errors : appendErrors(vErrors, wrapper1.validate.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/item",schemaPath:"#/properties/item/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate303.errors = vErrors;
return errors === 0;
}


function validate206(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema38.properties, key0))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.id !== undefined){
if(!(validate23(data.id, {instancePath:instancePath+"/id",parentData:data,parentDataProperty:"id",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.icon !== undefined){
if(!(validate25(data.icon, {instancePath:instancePath+"/icon",parentData:data,parentDataProperty:"icon",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.quality !== undefined){
if(!(validate23(data.quality, {instancePath:instancePath+"/quality",parentData:data,parentDataProperty:"quality",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.count !== undefined){
if(!(validate23(data.count, {instancePath:instancePath+"/count",parentData:data,parentDataProperty:"count",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.level !== undefined){
if(!(validate23(data.level, {instancePath:instancePath+"/level",parentData:data,parentDataProperty:"level",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.type !== undefined){
if(!(validate25(data.type, {instancePath:instancePath+"/type",parentData:data,parentDataProperty:"type",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.canAuction !== undefined){
if(!(validate23(data.canAuction, {instancePath:instancePath+"/canAuction",parentData:data,parentDataProperty:"canAuction",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.multiLoot !== undefined){
if(!(validate23(data.multiLoot, {instancePath:instancePath+"/multiLoot",parentData:data,parentDataProperty:"multiLoot",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.requiredSkill !== undefined){
if(!(validate25(data.requiredSkill, {instancePath:instancePath+"/requiredSkill",parentData:data,parentDataProperty:"requiredSkill",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.requiredSkillRank !== undefined){
if(!(validate23(data.requiredSkillRank, {instancePath:instancePath+"/requiredSkillRank",parentData:data,parentDataProperty:"requiredSkillRank",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.dropRate !== undefined){
if(!(validate47(data.dropRate, {instancePath:instancePath+"/dropRate",parentData:data,parentDataProperty:"dropRate",rootData}))){
vErrors = vErrors === null ? validate47.errors : appendErrors(vErrors, validate47.errors);
errors = vErrors.length;
}
}
if(data.minCount !== undefined){
if(!(validate23(data.minCount, {instancePath:instancePath+"/minCount",parentData:data,parentDataProperty:"minCount",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.maxCount !== undefined){
if(!(validate23(data.maxCount, {instancePath:instancePath+"/maxCount",parentData:data,parentDataProperty:"maxCount",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.cost !== undefined){
if(!(validate221(data.cost, {instancePath:instancePath+"/cost",parentData:data,parentDataProperty:"cost",rootData}))){
vErrors = vErrors === null ? validate221.errors : appendErrors(vErrors, validate221.errors);
errors = vErrors.length;
}
}
if(data.vendors !== undefined){
if(!(validate235(data.vendors, {instancePath:instancePath+"/vendors",parentData:data,parentDataProperty:"vendors",rootData}))){
vErrors = vErrors === null ? validate235.errors : appendErrors(vErrors, validate235.errors);
errors = vErrors.length;
}
}
if(data.currencyFor !== undefined){
if(!(validate251(data.currencyFor, {instancePath:instancePath+"/currencyFor",parentData:data,parentDataProperty:"currencyFor",rootData}))){
vErrors = vErrors === null ? validate251.errors : appendErrors(vErrors, validate251.errors);
errors = vErrors.length;
}
}
if(data.dropCreatures !== undefined){
if(!(validate235(data.dropCreatures, {instancePath:instancePath+"/dropCreatures",parentData:data,parentDataProperty:"dropCreatures",rootData}))){
vErrors = vErrors === null ? validate235.errors : appendErrors(vErrors, validate235.errors);
errors = vErrors.length;
}
}
if(data.herbCreatures !== undefined){
if(!(validate235(data.herbCreatures, {instancePath:instancePath+"/herbCreatures",parentData:data,parentDataProperty:"herbCreatures",rootData}))){
vErrors = vErrors === null ? validate235.errors : appendErrors(vErrors, validate235.errors);
errors = vErrors.length;
}
}
if(data.mineCreatures !== undefined){
if(!(validate235(data.mineCreatures, {instancePath:instancePath+"/mineCreatures",parentData:data,parentDataProperty:"mineCreatures",rootData}))){
vErrors = vErrors === null ? validate235.errors : appendErrors(vErrors, validate235.errors);
errors = vErrors.length;
}
}
if(data.skinCreatures !== undefined){
if(!(validate235(data.skinCreatures, {instancePath:instancePath+"/skinCreatures",parentData:data,parentDataProperty:"skinCreatures",rootData}))){
vErrors = vErrors === null ? validate235.errors : appendErrors(vErrors, validate235.errors);
errors = vErrors.length;
}
}
if(data.pickPocketCreatures !== undefined){
if(!(validate235(data.pickPocketCreatures, {instancePath:instancePath+"/pickPocketCreatures",parentData:data,parentDataProperty:"pickPocketCreatures",rootData}))){
vErrors = vErrors === null ? validate235.errors : appendErrors(vErrors, validate235.errors);
errors = vErrors.length;
}
}
if(data.containerObjects !== undefined){
if(!(validate258(data.containerObjects, {instancePath:instancePath+"/containerObjects",parentData:data,parentDataProperty:"containerObjects",rootData}))){
vErrors = vErrors === null ? validate258.errors : appendErrors(vErrors, validate258.errors);
errors = vErrors.length;
}
}
if(data.rewardFromQuests !== undefined){
if(!(validate269(data.rewardFromQuests, {instancePath:instancePath+"/rewardFromQuests",parentData:data,parentDataProperty:"rewardFromQuests",rootData}))){
vErrors = vErrors === null ? validate269.errors : appendErrors(vErrors, validate269.errors);
errors = vErrors.length;
}
}
if(data.objectiveOfQuests !== undefined){
if(!(validate269(data.objectiveOfQuests, {instancePath:instancePath+"/objectiveOfQuests",parentData:data,parentDataProperty:"objectiveOfQuests",rootData}))){
vErrors = vErrors === null ? validate269.errors : appendErrors(vErrors, validate269.errors);
errors = vErrors.length;
}
}
if(data.providedForQuests !== undefined){
if(!(validate269(data.providedForQuests, {instancePath:instancePath+"/providedForQuests",parentData:data,parentDataProperty:"providedForQuests",rootData}))){
vErrors = vErrors === null ? validate269.errors : appendErrors(vErrors, validate269.errors);
errors = vErrors.length;
}
}
if(data.createdBy !== undefined){
if(!(validate282(data.createdBy, {instancePath:instancePath+"/createdBy",parentData:data,parentDataProperty:"createdBy",rootData}))){
vErrors = vErrors === null ? validate282.errors : appendErrors(vErrors, validate282.errors);
errors = vErrors.length;
}
}
if(data.plansFor !== undefined){
if(!(validate282(data.plansFor, {instancePath:instancePath+"/plansFor",parentData:data,parentDataProperty:"plansFor",rootData}))){
vErrors = vErrors === null ? validate282.errors : appendErrors(vErrors, validate282.errors);
errors = vErrors.length;
}
}
if(data.disenchantLoot !== undefined){
if(!(validate291(data.disenchantLoot, {instancePath:instancePath+"/disenchantLoot",parentData:data,parentDataProperty:"disenchantLoot",rootData}))){
vErrors = vErrors === null ? validate291.errors : appendErrors(vErrors, validate291.errors);
errors = vErrors.length;
}
}
if(data.randomProperties !== undefined){
if(!(validate294(data.randomProperties, {instancePath:instancePath+"/randomProperties",parentData:data,parentDataProperty:"randomProperties",rootData}))){
vErrors = vErrors === null ? validate294.errors : appendErrors(vErrors, validate294.errors);
errors = vErrors.length;
}
}
if(data.translationFor !== undefined){
if(!(validate303(data.translationFor, {instancePath:instancePath+"/translationFor",parentData:data,parentDataProperty:"translationFor",rootData}))){
vErrors = vErrors === null ? validate303.errors : appendErrors(vErrors, validate303.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate206.errors = vErrors;
return errors === 0;
}


function validate205(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(key0 === "item")){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.item !== undefined){
let data0 = data.item;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate206(data0[i0], {instancePath:instancePath+"/item/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate206.errors : appendErrors(vErrors, validate206.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/item",schemaPath:"#/properties/item/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate205.errors = vErrors;
return errors === 0;
}


function validate309(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.itemTooltips !== undefined){
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.itemInfo !== undefined){
const err0 = {instancePath:instancePath+"/itemInfo",schemaPath:"#/allOf/0/dependencies/itemTooltips/properties/itemInfo/false schema",keyword:"false schema",params:{}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
}
}
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((((key0 === "globalSearch") || (key0 === "lang")) || (key0 === "requestUrl")) || (key0 === "requestQuery")) || (key0 === "itemTooltips")) || (key0 === "itemInfo"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.globalSearch !== undefined){
if(!(validate23(data.globalSearch, {instancePath:instancePath+"/globalSearch",parentData:data,parentDataProperty:"globalSearch",rootData}))){
vErrors = vErrors === null ? validate23.errors : appendErrors(vErrors, validate23.errors);
errors = vErrors.length;
}
}
if(data.lang !== undefined){
if(!(validate25(data.lang, {instancePath:instancePath+"/lang",parentData:data,parentDataProperty:"lang",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.requestUrl !== undefined){
if(!(validate25(data.requestUrl, {instancePath:instancePath+"/requestUrl",parentData:data,parentDataProperty:"requestUrl",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.requestQuery !== undefined){
if(!(validate25(data.requestQuery, {instancePath:instancePath+"/requestQuery",parentData:data,parentDataProperty:"requestQuery",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.itemTooltips !== undefined){
if(!(validate29(data.itemTooltips, {instancePath:instancePath+"/itemTooltips",parentData:data,parentDataProperty:"itemTooltips",rootData}))){
vErrors = vErrors === null ? validate29.errors : appendErrors(vErrors, validate29.errors);
errors = vErrors.length;
}
}
if(data.itemInfo !== undefined){
if(!(validate205(data.itemInfo, {instancePath:instancePath+"/itemInfo",parentData:data,parentDataProperty:"itemInfo",rootData}))){
vErrors = vErrors === null ? validate205.errors : appendErrors(vErrors, validate205.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate309.errors = vErrors;
return errors === 0;
}

export const root1 = validate316;

function validate316(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "itemTooltip") || (key0 === "comparisonTooltips"))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.itemTooltip !== undefined){
let data0 = data.itemTooltip;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate30(data0[i0], {instancePath:instancePath+"/itemTooltip/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate30.errors : appendErrors(vErrors, validate30.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/itemTooltip",schemaPath:"#/properties/itemTooltip/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.comparisonTooltips !== undefined){
let data2 = data.comparisonTooltips;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
if(!(validate201(data2[i1], {instancePath:instancePath+"/comparisonTooltips/" + i1,parentData:data2,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate201.errors : appendErrors(vErrors, validate201.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath:instancePath+"/comparisonTooltips",schemaPath:"#/properties/comparisonTooltips/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
}
else {
const err3 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
validate316.errors = vErrors;
return errors === 0;
}

export const root2 = validate319;

function validate319(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema11.properties, key0))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.id !== undefined){
if(!(validate31(data.id, {instancePath:instancePath+"/id",parentData:data,parentDataProperty:"id",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.name !== undefined){
if(!(validate25(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.icon !== undefined){
if(!(validate25(data.icon, {instancePath:instancePath+"/icon",parentData:data,parentDataProperty:"icon",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.overallQualityId !== undefined){
if(!(validate31(data.overallQualityId, {instancePath:instancePath+"/overallQualityId",parentData:data,parentDataProperty:"overallQualityId",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.classId !== undefined){
if(!(validate31(data.classId, {instancePath:instancePath+"/classId",parentData:data,parentDataProperty:"classId",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.itemLevel !== undefined){
if(!(validate31(data.itemLevel, {instancePath:instancePath+"/itemLevel",parentData:data,parentDataProperty:"itemLevel",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.heroic !== undefined){
if(!(validate31(data.heroic, {instancePath:instancePath+"/heroic",parentData:data,parentDataProperty:"heroic",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.desc !== undefined){
if(!(validate25(data.desc, {instancePath:instancePath+"/desc",parentData:data,parentDataProperty:"desc",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.itemSource !== undefined){
if(!(validate40(data.itemSource, {instancePath:instancePath+"/itemSource",parentData:data,parentDataProperty:"itemSource",rootData}))){
vErrors = vErrors === null ? validate40.errors : appendErrors(vErrors, validate40.errors);
errors = vErrors.length;
}
}
if(data.source !== undefined){
if(!(validate40(data.source, {instancePath:instancePath+"/source",parentData:data,parentDataProperty:"source",rootData}))){
vErrors = vErrors === null ? validate40.errors : appendErrors(vErrors, validate40.errors);
errors = vErrors.length;
}
}
if(data.bonding !== undefined){
if(!(validate31(data.bonding, {instancePath:instancePath+"/bonding",parentData:data,parentDataProperty:"bonding",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.accountBound !== undefined){
if(!(validate31(data.accountBound, {instancePath:instancePath+"/accountBound",parentData:data,parentDataProperty:"accountBound",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.zoneBound !== undefined){
if(!(validate25(data.zoneBound, {instancePath:instancePath+"/zoneBound",parentData:data,parentDataProperty:"zoneBound",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.instanceBound !== undefined){
if(!(validate25(data.instanceBound, {instancePath:instancePath+"/instanceBound",parentData:data,parentDataProperty:"instanceBound",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.conjured !== undefined){
if(!(validate25(data.conjured, {instancePath:instancePath+"/conjured",parentData:data,parentDataProperty:"conjured",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.maxCount !== undefined){
if(!(validate57(data.maxCount, {instancePath:instancePath+"/maxCount",parentData:data,parentDataProperty:"maxCount",rootData}))){
vErrors = vErrors === null ? validate57.errors : appendErrors(vErrors, validate57.errors);
errors = vErrors.length;
}
}
if(data.stackable !== undefined){
if(!(validate31(data.stackable, {instancePath:instancePath+"/stackable",parentData:data,parentDataProperty:"stackable",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.startQuestId !== undefined){
if(!(validate31(data.startQuestId, {instancePath:instancePath+"/startQuestId",parentData:data,parentDataProperty:"startQuestId",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.equipData !== undefined){
if(!(validate63(data.equipData, {instancePath:instancePath+"/equipData",parentData:data,parentDataProperty:"equipData",rootData}))){
vErrors = vErrors === null ? validate63.errors : appendErrors(vErrors, validate63.errors);
errors = vErrors.length;
}
}
if(data.damageData !== undefined){
if(!(validate68(data.damageData, {instancePath:instancePath+"/damageData",parentData:data,parentDataProperty:"damageData",rootData}))){
vErrors = vErrors === null ? validate68.errors : appendErrors(vErrors, validate68.errors);
errors = vErrors.length;
}
}
if(data.armor !== undefined){
if(!(validate78(data.armor, {instancePath:instancePath+"/armor",parentData:data,parentDataProperty:"armor",rootData}))){
vErrors = vErrors === null ? validate78.errors : appendErrors(vErrors, validate78.errors);
errors = vErrors.length;
}
}
if(data.blockValue !== undefined){
if(!(validate31(data.blockValue, {instancePath:instancePath+"/blockValue",parentData:data,parentDataProperty:"blockValue",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.durability !== undefined){
if(!(validate83(data.durability, {instancePath:instancePath+"/durability",parentData:data,parentDataProperty:"durability",rootData}))){
vErrors = vErrors === null ? validate83.errors : appendErrors(vErrors, validate83.errors);
errors = vErrors.length;
}
}
if(data.socketData !== undefined){
if(!(validate87(data.socketData, {instancePath:instancePath+"/socketData",parentData:data,parentDataProperty:"socketData",rootData}))){
vErrors = vErrors === null ? validate87.errors : appendErrors(vErrors, validate87.errors);
errors = vErrors.length;
}
}
if(data.gemProperties !== undefined){
if(!(validate25(data.gemProperties, {instancePath:instancePath+"/gemProperties",parentData:data,parentDataProperty:"gemProperties",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.glyphType !== undefined){
if(!(validate25(data.glyphType, {instancePath:instancePath+"/glyphType",parentData:data,parentDataProperty:"glyphType",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.enchant !== undefined){
if(!(validate25(data.enchant, {instancePath:instancePath+"/enchant",parentData:data,parentDataProperty:"enchant",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.randomEnchantData !== undefined){
if(!(validate99(data.randomEnchantData, {instancePath:instancePath+"/randomEnchantData",parentData:data,parentDataProperty:"randomEnchantData",rootData}))){
vErrors = vErrors === null ? validate99.errors : appendErrors(vErrors, validate99.errors);
errors = vErrors.length;
}
}
if(data.heirloomInfo !== undefined){
if(!(validate25(data.heirloomInfo, {instancePath:instancePath+"/heirloomInfo",parentData:data,parentDataProperty:"heirloomInfo",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.spellData !== undefined){
if(!(validate104(data.spellData, {instancePath:instancePath+"/spellData",parentData:data,parentDataProperty:"spellData",rootData}))){
vErrors = vErrors === null ? validate104.errors : appendErrors(vErrors, validate104.errors);
errors = vErrors.length;
}
}
if(data.setData !== undefined){
if(!(validate116(data.setData, {instancePath:instancePath+"/setData",parentData:data,parentDataProperty:"setData",rootData}))){
vErrors = vErrors === null ? validate116.errors : appendErrors(vErrors, validate116.errors);
errors = vErrors.length;
}
}
if(data.allowableClasses !== undefined){
if(!(validate132(data.allowableClasses, {instancePath:instancePath+"/allowableClasses",parentData:data,parentDataProperty:"allowableClasses",rootData}))){
vErrors = vErrors === null ? validate132.errors : appendErrors(vErrors, validate132.errors);
errors = vErrors.length;
}
}
if(data.allowableRaces !== undefined){
if(!(validate135(data.allowableRaces, {instancePath:instancePath+"/allowableRaces",parentData:data,parentDataProperty:"allowableRaces",rootData}))){
vErrors = vErrors === null ? validate135.errors : appendErrors(vErrors, validate135.errors);
errors = vErrors.length;
}
}
if(data.requiredLevel !== undefined){
if(!(validate31(data.requiredLevel, {instancePath:instancePath+"/requiredLevel",parentData:data,parentDataProperty:"requiredLevel",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.requiredLevelMin !== undefined){
if(!(validate31(data.requiredLevelMin, {instancePath:instancePath+"/requiredLevelMin",parentData:data,parentDataProperty:"requiredLevelMin",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.requiredLevelMax !== undefined){
if(!(validate31(data.requiredLevelMax, {instancePath:instancePath+"/requiredLevelMax",parentData:data,parentDataProperty:"requiredLevelMax",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.requiredLevelCurr !== undefined){
if(!(validate31(data.requiredLevelCurr, {instancePath:instancePath+"/requiredLevelCurr",parentData:data,parentDataProperty:"requiredLevelCurr",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.requiredSkill !== undefined){
if(!(validate118(data.requiredSkill, {instancePath:instancePath+"/requiredSkill",parentData:data,parentDataProperty:"requiredSkill",rootData}))){
vErrors = vErrors === null ? validate118.errors : appendErrors(vErrors, validate118.errors);
errors = vErrors.length;
}
}
if(data.requiredAbility !== undefined){
if(!(validate25(data.requiredAbility, {instancePath:instancePath+"/requiredAbility",parentData:data,parentDataProperty:"requiredAbility",rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
if(data.requiredFaction !== undefined){
if(!(validate144(data.requiredFaction, {instancePath:instancePath+"/requiredFaction",parentData:data,parentDataProperty:"requiredFaction",rootData}))){
vErrors = vErrors === null ? validate144.errors : appendErrors(vErrors, validate144.errors);
errors = vErrors.length;
}
}
if(data.requiredPersonalArenaRating !== undefined){
if(!(validate148(data.requiredPersonalArenaRating, {instancePath:instancePath+"/requiredPersonalArenaRating",parentData:data,parentDataProperty:"requiredPersonalArenaRating",rootData}))){
vErrors = vErrors === null ? validate148.errors : appendErrors(vErrors, validate148.errors);
errors = vErrors.length;
}
}
if(data.bonusStrength !== undefined){
if(!(validate31(data.bonusStrength, {instancePath:instancePath+"/bonusStrength",parentData:data,parentDataProperty:"bonusStrength",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusAgility !== undefined){
if(!(validate31(data.bonusAgility, {instancePath:instancePath+"/bonusAgility",parentData:data,parentDataProperty:"bonusAgility",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusStamina !== undefined){
if(!(validate31(data.bonusStamina, {instancePath:instancePath+"/bonusStamina",parentData:data,parentDataProperty:"bonusStamina",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusIntellect !== undefined){
if(!(validate31(data.bonusIntellect, {instancePath:instancePath+"/bonusIntellect",parentData:data,parentDataProperty:"bonusIntellect",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusSpirit !== undefined){
if(!(validate31(data.bonusSpirit, {instancePath:instancePath+"/bonusSpirit",parentData:data,parentDataProperty:"bonusSpirit",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusMana !== undefined){
if(!(validate31(data.bonusMana, {instancePath:instancePath+"/bonusMana",parentData:data,parentDataProperty:"bonusMana",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.arcaneResist !== undefined){
if(!(validate31(data.arcaneResist, {instancePath:instancePath+"/arcaneResist",parentData:data,parentDataProperty:"arcaneResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.fireResist !== undefined){
if(!(validate31(data.fireResist, {instancePath:instancePath+"/fireResist",parentData:data,parentDataProperty:"fireResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.frostResist !== undefined){
if(!(validate31(data.frostResist, {instancePath:instancePath+"/frostResist",parentData:data,parentDataProperty:"frostResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.holyResist !== undefined){
if(!(validate31(data.holyResist, {instancePath:instancePath+"/holyResist",parentData:data,parentDataProperty:"holyResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.natureResist !== undefined){
if(!(validate31(data.natureResist, {instancePath:instancePath+"/natureResist",parentData:data,parentDataProperty:"natureResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.shadowResist !== undefined){
if(!(validate31(data.shadowResist, {instancePath:instancePath+"/shadowResist",parentData:data,parentDataProperty:"shadowResist",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusAttackPower !== undefined){
if(!(validate31(data.bonusAttackPower, {instancePath:instancePath+"/bonusAttackPower",parentData:data,parentDataProperty:"bonusAttackPower",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusRangedAttackPower !== undefined){
if(!(validate31(data.bonusRangedAttackPower, {instancePath:instancePath+"/bonusRangedAttackPower",parentData:data,parentDataProperty:"bonusRangedAttackPower",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusFeralAttackPower !== undefined){
if(!(validate31(data.bonusFeralAttackPower, {instancePath:instancePath+"/bonusFeralAttackPower",parentData:data,parentDataProperty:"bonusFeralAttackPower",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusArmorPenetration !== undefined){
if(!(validate31(data.bonusArmorPenetration, {instancePath:instancePath+"/bonusArmorPenetration",parentData:data,parentDataProperty:"bonusArmorPenetration",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusSpellPower !== undefined){
if(!(validate31(data.bonusSpellPower, {instancePath:instancePath+"/bonusSpellPower",parentData:data,parentDataProperty:"bonusSpellPower",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusSpellPenetration !== undefined){
if(!(validate31(data.bonusSpellPenetration, {instancePath:instancePath+"/bonusSpellPenetration",parentData:data,parentDataProperty:"bonusSpellPenetration",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusManaRegen !== undefined){
if(!(validate31(data.bonusManaRegen, {instancePath:instancePath+"/bonusManaRegen",parentData:data,parentDataProperty:"bonusManaRegen",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHealthRegen !== undefined){
if(!(validate31(data.bonusHealthRegen, {instancePath:instancePath+"/bonusHealthRegen",parentData:data,parentDataProperty:"bonusHealthRegen",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusDefenseSkillRating !== undefined){
if(!(validate31(data.bonusDefenseSkillRating, {instancePath:instancePath+"/bonusDefenseSkillRating",parentData:data,parentDataProperty:"bonusDefenseSkillRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusDodgeRating !== undefined){
if(!(validate31(data.bonusDodgeRating, {instancePath:instancePath+"/bonusDodgeRating",parentData:data,parentDataProperty:"bonusDodgeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusParryRating !== undefined){
if(!(validate31(data.bonusParryRating, {instancePath:instancePath+"/bonusParryRating",parentData:data,parentDataProperty:"bonusParryRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusBlockRating !== undefined){
if(!(validate31(data.bonusBlockRating, {instancePath:instancePath+"/bonusBlockRating",parentData:data,parentDataProperty:"bonusBlockRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusBlockValue !== undefined){
if(!(validate31(data.bonusBlockValue, {instancePath:instancePath+"/bonusBlockValue",parentData:data,parentDataProperty:"bonusBlockValue",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusExpertiseRating !== undefined){
if(!(validate31(data.bonusExpertiseRating, {instancePath:instancePath+"/bonusExpertiseRating",parentData:data,parentDataProperty:"bonusExpertiseRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusMasteryRating !== undefined){
if(!(validate31(data.bonusMasteryRating, {instancePath:instancePath+"/bonusMasteryRating",parentData:data,parentDataProperty:"bonusMasteryRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusResilienceRating !== undefined){
if(!(validate31(data.bonusResilienceRating, {instancePath:instancePath+"/bonusResilienceRating",parentData:data,parentDataProperty:"bonusResilienceRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusResilience !== undefined){
if(!(validate31(data.bonusResilience, {instancePath:instancePath+"/bonusResilience",parentData:data,parentDataProperty:"bonusResilience",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritRating !== undefined){
if(!(validate31(data.bonusCritRating, {instancePath:instancePath+"/bonusCritRating",parentData:data,parentDataProperty:"bonusCritRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritMeleeRating !== undefined){
if(!(validate31(data.bonusCritMeleeRating, {instancePath:instancePath+"/bonusCritMeleeRating",parentData:data,parentDataProperty:"bonusCritMeleeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritRangedRating !== undefined){
if(!(validate31(data.bonusCritRangedRating, {instancePath:instancePath+"/bonusCritRangedRating",parentData:data,parentDataProperty:"bonusCritRangedRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritSpellRating !== undefined){
if(!(validate31(data.bonusCritSpellRating, {instancePath:instancePath+"/bonusCritSpellRating",parentData:data,parentDataProperty:"bonusCritSpellRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHasteRating !== undefined){
if(!(validate31(data.bonusHasteRating, {instancePath:instancePath+"/bonusHasteRating",parentData:data,parentDataProperty:"bonusHasteRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHasteMeleeRating !== undefined){
if(!(validate31(data.bonusHasteMeleeRating, {instancePath:instancePath+"/bonusHasteMeleeRating",parentData:data,parentDataProperty:"bonusHasteMeleeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHasteRangedRating !== undefined){
if(!(validate31(data.bonusHasteRangedRating, {instancePath:instancePath+"/bonusHasteRangedRating",parentData:data,parentDataProperty:"bonusHasteRangedRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHasteSpellRating !== undefined){
if(!(validate31(data.bonusHasteSpellRating, {instancePath:instancePath+"/bonusHasteSpellRating",parentData:data,parentDataProperty:"bonusHasteSpellRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitRating !== undefined){
if(!(validate31(data.bonusHitRating, {instancePath:instancePath+"/bonusHitRating",parentData:data,parentDataProperty:"bonusHitRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitMeleeRating !== undefined){
if(!(validate31(data.bonusHitMeleeRating, {instancePath:instancePath+"/bonusHitMeleeRating",parentData:data,parentDataProperty:"bonusHitMeleeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitRangedRating !== undefined){
if(!(validate31(data.bonusHitRangedRating, {instancePath:instancePath+"/bonusHitRangedRating",parentData:data,parentDataProperty:"bonusHitRangedRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitSpellRating !== undefined){
if(!(validate31(data.bonusHitSpellRating, {instancePath:instancePath+"/bonusHitSpellRating",parentData:data,parentDataProperty:"bonusHitSpellRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritTakenRating !== undefined){
if(!(validate31(data.bonusCritTakenRating, {instancePath:instancePath+"/bonusCritTakenRating",parentData:data,parentDataProperty:"bonusCritTakenRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritTakenMeleeRating !== undefined){
if(!(validate31(data.bonusCritTakenMeleeRating, {instancePath:instancePath+"/bonusCritTakenMeleeRating",parentData:data,parentDataProperty:"bonusCritTakenMeleeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritTakenRangedRating !== undefined){
if(!(validate31(data.bonusCritTakenRangedRating, {instancePath:instancePath+"/bonusCritTakenRangedRating",parentData:data,parentDataProperty:"bonusCritTakenRangedRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusCritTakenSpellRating !== undefined){
if(!(validate31(data.bonusCritTakenSpellRating, {instancePath:instancePath+"/bonusCritTakenSpellRating",parentData:data,parentDataProperty:"bonusCritTakenSpellRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitTakenRating !== undefined){
if(!(validate31(data.bonusHitTakenRating, {instancePath:instancePath+"/bonusHitTakenRating",parentData:data,parentDataProperty:"bonusHitTakenRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitTakenMeleeRating !== undefined){
if(!(validate31(data.bonusHitTakenMeleeRating, {instancePath:instancePath+"/bonusHitTakenMeleeRating",parentData:data,parentDataProperty:"bonusHitTakenMeleeRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitTakenRangedRating !== undefined){
if(!(validate31(data.bonusHitTakenRangedRating, {instancePath:instancePath+"/bonusHitTakenRangedRating",parentData:data,parentDataProperty:"bonusHitTakenRangedRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
if(data.bonusHitTakenSpellRating !== undefined){
if(!(validate31(data.bonusHitTakenSpellRating, {instancePath:instancePath+"/bonusHitTakenSpellRating",parentData:data,parentDataProperty:"bonusHitTakenSpellRating",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate319.errors = vErrors;
return errors === 0;
}


function appendErrors(errors, more) {
  for (const error of more) errors.push(error);
  return errors;
}
function countCharacters(text) {
  return [...text].length;
}

export const validators = new Map([
  ["page", root0],
  ["itemTooltips", root1],
  ["itemTooltip", root2],
]);
