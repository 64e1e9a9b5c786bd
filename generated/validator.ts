// Generated from an XSD by armory-item. Do not edit.
// ajv writes JavaScript.
// @ts-nocheck
import type { Validators } from '../src/decode/binding-table.js';

export const validators: Validators = (() => {
const exports = {};
exports.type0 = validate1;
const schema1 = {"type":"object","allOf":[{"dependencies":{"itemTooltips":{"properties":{"itemInfo":false}}}}],"fields":[{"keys":["globalSearch"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["lang","requestUrl","requestQuery"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["itemTooltips"],"schema":{"$ref":"#/definitions/ItemTooltips"}},{"keys":["itemInfo"],"schema":{"$ref":"#/definitions/ItemInfo"}}]};
const schema2 = {"type":"integer","minimum":-2147483648,"maximum":2147483647};
const schema3 = {"type":"string"};
const schema4 = {"type":"object","fields":[{"keys":["itemTooltip"],"schema":{"type":"array","items":{"$ref":"#/definitions/ItemTooltip"}}},{"keys":["comparisonTooltips"],"schema":{"type":"array","items":{"$ref":"#/definitions/ComparisonTooltips"}}},{"keys":["$order"],"schema":{"type":"array","items":{"enum":["itemTooltip","comparisonTooltips"]}}}]};
const schema5 = {"type":"object","fields":[{"keys":["id","overallQualityId","classId","itemLevel","heroic","bonding","accountBound","stackable","startQuestId","blockValue","requiredLevel","requiredLevelMin","requiredLevelMax","requiredLevelCurr","bonusStrength","bonusAgility","bonusStamina","bonusIntellect","bonusSpirit","bonusMana","bonusHealth","arcaneResist","fireResist","frostResist","holyResist","natureResist","shadowResist","bonusAttackPower","bonusRangedAttackPower","bonusFeralAttackPower","bonusArmorPenetration","bonusSpellPower","bonusSpellPenetration","bonusManaRegen","bonusHealthRegen","bonusDefenseSkillRating","bonusDodgeRating","bonusParryRating","bonusBlockRating","bonusBlockValue","bonusExpertiseRating","bonusMasteryRating","bonusResilienceRating","bonusResilience","bonusCritRating","bonusCritMeleeRating","bonusCritRangedRating","bonusCritSpellRating","bonusHasteRating","bonusHasteMeleeRating","bonusHasteRangedRating","bonusHasteSpellRating","bonusHitRating","bonusHitMeleeRating","bonusHitRangedRating","bonusHitSpellRating","bonusCritTakenRating","bonusCritTakenMeleeRating","bonusCritTakenRangedRating","bonusCritTakenSpellRating","bonusHitTakenRating","bonusHitTakenMeleeRating","bonusHitTakenRangedRating","bonusHitTakenSpellRating"],"schema":{"$ref":"#/definitions/IntOrEmpty"}},{"keys":["name","icon","desc","zoneBound","instanceBound","conjured","gemProperties","glyphType","enchant","heirloomInfo","requiredAbility"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["itemSource","source"],"schema":{"$ref":"#/definitions/TooltipSource"}},{"keys":["maxCount"],"schema":{"$ref":"#/definitions/MaxCount"}},{"keys":["equipData"],"schema":{"$ref":"#/definitions/EquipData"}},{"keys":["damageData"],"schema":{"$ref":"#/definitions/DamageData"}},{"keys":["armor"],"schema":{"$ref":"#/definitions/Armor"}},{"keys":["durability"],"schema":{"$ref":"#/definitions/Durability"}},{"keys":["socketData"],"schema":{"$ref":"#/definitions/SocketData"}},{"keys":["randomEnchantData"],"schema":{"$ref":"#/definitions/RandomEnchantData"}},{"keys":["spellData"],"schema":{"$ref":"#/definitions/SpellData"}},{"keys":["setData"],"schema":{"$ref":"#/definitions/SetData"}},{"keys":["allowableClasses"],"schema":{"$ref":"#/definitions/AllowableClasses"}},{"keys":["allowableRaces"],"schema":{"$ref":"#/definitions/AllowableRaces"}},{"keys":["requiredSkill"],"schema":{"$ref":"#/definitions/RequiredSkill"}},{"keys":["requiredFaction"],"schema":{"$ref":"#/definitions/RequiredFaction"}},{"keys":["requiredPersonalArenaRating"],"schema":{"$ref":"#/definitions/RequiredArenaRating"}}]};
const schema6 = {"type":["integer","null"],"minimum":-2147483648,"maximum":2147483647};
const schema8 = {"type":"object","fields":[{"keys":["value","areaName","creatureName","difficulty","key"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["areaId","creatureId","reqLvl","is_heroic"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["dropRate"],"schema":{"$ref":"#/definitions/DropRateBand"}}]};
const schema11 = {"type":"integer","minimum":-2147483648,"maximum":2147483647};

function validate4(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(((((key0 === "value") || (key0 === "areaName")) || (key0 === "creatureName")) || (key0 === "difficulty")) || (key0 === "key")){
if(typeof data[key0] !== "string"){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if((((key0 === "areaId") || (key0 === "creatureId")) || (key0 === "reqLvl")) || (key0 === "is_heroic")){
let data1 = data[key0];
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data1 < -2147483648 || isNaN(data1)){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
continue;
}
if(key0 === "dropRate"){
let data2 = data.dropRate;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err4 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2147483647 || isNaN(data2)){
const err5 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data2 < -2147483648 || isNaN(data2)){
const err6 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
continue;
}
const err7 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
else {
const err8 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
validate4.errors = vErrors;
return errors === 0;
}

const schema12 = {"type":"object","required":["value"],"fields":[{"keys":["value"],"schema":{"$ref":"#/definitions/IntOrEmpty"}},{"keys":["uniqueEquippable"],"schema":{"$ref":"#/definitions/xs_int"}}]};

function validate6(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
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
if(data[key0] === undefined){
continue;
}
if(key0 === "value"){
let data0 = data.value;
if((!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))) && (data0 !== null)){
const err1 = {instancePath:instancePath+"/value",schemaPath:"#/definitions/IntOrEmpty/type",keyword:"type",params:{type: schema6.type}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/value",schemaPath:"#/definitions/IntOrEmpty/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/value",schemaPath:"#/definitions/IntOrEmpty/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
continue;
}
if(key0 === "uniqueEquippable"){
let data1 = data.uniqueEquippable;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err4 = {instancePath:instancePath+"/uniqueEquippable",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/uniqueEquippable",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data1 < -2147483648 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/uniqueEquippable",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
continue;
}
const err7 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
else {
const err8 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
validate6.errors = vErrors;
return errors === 0;
}

const schema15 = {"type":"object","fields":[{"keys":["inventoryType","containerSlots"],"schema":{"$ref":"#/definitions/IntOrEmpty"}},{"keys":["subclassName"],"schema":{"$ref":"#/definitions/xs_string"}}]};

function validate8(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if((key0 === "inventoryType") || (key0 === "containerSlots")){
let data0 = data[key0];
if((!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))) && (data0 !== null)){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/type",keyword:"type",params:{type: schema6.type}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if(key0 === "subclassName"){
if(typeof data.subclassName !== "string"){
const err3 = {instancePath:instancePath+"/subclassName",schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate8.errors = vErrors;
return errors === 0;
}

const schema18 = {"type":"object","fields":[{"keys":["damage"],"schema":{"type":"array","items":{"$ref":"#/definitions/Damage"}}},{"keys":["speed","dps"],"schema":{"$ref":"#/definitions/DecimalOrEmpty"}}]};
const schema21 = {"type":["number","null"]};
const schema19 = {"type":"object","fields":[{"keys":["type"],"schema":{"$ref":"#/definitions/IntOrEmpty"}},{"keys":["min","max"],"schema":{"$ref":"#/definitions/DecimalOrEmpty"}}]};

function validate11(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "type"){
let data0 = data.type;
if((!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))) && (data0 !== null)){
const err0 = {instancePath:instancePath+"/type",schemaPath:"#/definitions/IntOrEmpty/type",keyword:"type",params:{type: schema6.type}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/type",schemaPath:"#/definitions/IntOrEmpty/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/type",schemaPath:"#/definitions/IntOrEmpty/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if((key0 === "min") || (key0 === "max")){
let data1 = data[key0];
if((!((typeof data1 == "number") && (isFinite(data1)))) && (data1 !== null)){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/DecimalOrEmpty/type",keyword:"type",params:{type: schema21.type}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate11.errors = vErrors;
return errors === 0;
}


function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "damage"){
let data0 = data.damage;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate11(data0[i0], {instancePath:instancePath+"/damage/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate11.errors : appendErrors(vErrors, validate11.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/damage",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if((key0 === "speed") || (key0 === "dps")){
let data2 = data[key0];
if((!((typeof data2 == "number") && (isFinite(data2)))) && (data2 !== null)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/DecimalOrEmpty/type",keyword:"type",params:{type: schema21.type}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
const err2 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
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
validate10.errors = vErrors;
return errors === 0;
}

const schema23 = {"type":"object","required":["value"],"fields":[{"keys":["value"],"schema":{"$ref":"#/definitions/IntOrEmpty"}},{"keys":["armorBonus"],"schema":{"$ref":"#/definitions/xs_int"}}]};

function validate14(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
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
if(data[key0] === undefined){
continue;
}
if(key0 === "value"){
let data0 = data.value;
if((!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))) && (data0 !== null)){
const err1 = {instancePath:instancePath+"/value",schemaPath:"#/definitions/IntOrEmpty/type",keyword:"type",params:{type: schema6.type}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/value",schemaPath:"#/definitions/IntOrEmpty/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/value",schemaPath:"#/definitions/IntOrEmpty/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
continue;
}
if(key0 === "armorBonus"){
let data1 = data.armorBonus;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err4 = {instancePath:instancePath+"/armorBonus",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/armorBonus",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data1 < -2147483648 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/armorBonus",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
continue;
}
const err7 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
else {
const err8 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
validate14.errors = vErrors;
return errors === 0;
}

const schema26 = {"type":"object","fields":[{"keys":["current","max"],"schema":{"$ref":"#/definitions/xs_int"}}]};

function validate16(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if((key0 === "current") || (key0 === "max")){
let data0 = data[key0];
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
const err3 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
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
validate16.errors = vErrors;
return errors === 0;
}

const schema28 = {"type":"object","fields":[{"keys":["socket"],"schema":{"type":"array","items":{"$ref":"#/definitions/Socket"}}},{"keys":["socketMatchEnchant"],"schema":{"$ref":"#/definitions/xs_string"}}]};
const schema29 = {"type":"object","required":["color"],"fields":[{"keys":["color","enchant","icon"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["match"],"schema":{"$ref":"#/definitions/xs_int"}}]};

function validate19(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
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
if(data[key0] === undefined){
continue;
}
if(((key0 === "color") || (key0 === "enchant")) || (key0 === "icon")){
if(typeof data[key0] !== "string"){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
if(key0 === "match"){
let data1 = data.match;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err2 = {instancePath:instancePath+"/match",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err3 = {instancePath:instancePath+"/match",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data1 < -2147483648 || isNaN(data1)){
const err4 = {instancePath:instancePath+"/match",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
continue;
}
const err5 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate19.errors = vErrors;
return errors === 0;
}


function validate18(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "socket"){
let data0 = data.socket;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate19(data0[i0], {instancePath:instancePath+"/socket/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate19.errors : appendErrors(vErrors, validate19.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/socket",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if(key0 === "socketMatchEnchant"){
if(typeof data.socketMatchEnchant !== "string"){
const err1 = {instancePath:instancePath+"/socketMatchEnchant",schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
const err2 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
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
validate18.errors = vErrors;
return errors === 0;
}

const schema33 = {"type":"object","fields":[{"keys":["suffix","enchant"],"schema":{"type":"array","items":{"$ref":"#/definitions/xs_string"}}},{"keys":["$order"],"schema":{"type":"array","items":{"enum":["suffix","enchant"]}}}]};

function validate22(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if((key0 === "suffix") || (key0 === "enchant")){
let data0 = data[key0];
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(typeof data0[i0] !== "string"){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0,schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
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
else {
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
if(key0 === "$order"){
let data2 = data.$order;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
let data3 = data2[i1];
if(!((data3 === "suffix") || (data3 === "enchant"))){
const err2 = {instancePath:instancePath+"/$order/" + i1,schemaPath:"#/fields/items/enum",keyword:"enum",params:{allowedValues: schema33.fields[1].schema.items.enum}};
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
const err3 = {instancePath:instancePath+"/$order",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate22.errors = vErrors;
return errors === 0;
}

const schema35 = {"type":"object","fields":[{"keys":["spell"],"schema":{"type":"array","items":{"$ref":"#/definitions/TooltipSpell"}}}]};
const schema36 = {"type":"object","fields":[{"keys":["trigger","charges","maxCharges"],"schema":{"$ref":"#/definitions/IntOrEmpty"}},{"keys":["desc"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["itemTooltip"],"schema":{"$ref":"#/definitions/ItemTooltip"}},{"keys":["reagent"],"schema":{"type":"array","items":{"$ref":"#/definitions/TooltipReagent"}}}]};
const wrapper0 = {validate: validate3};
const schema39 = {"type":"object","required":["name"],"fields":[{"keys":["name"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["count"],"schema":{"$ref":"#/definitions/xs_int"}}]};

function validate26(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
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
if(data[key0] === undefined){
continue;
}
if(key0 === "name"){
if(typeof data.name !== "string"){
const err1 = {instancePath:instancePath+"/name",schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
if(key0 === "count"){
let data1 = data.count;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err2 = {instancePath:instancePath+"/count",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err3 = {instancePath:instancePath+"/count",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data1 < -2147483648 || isNaN(data1)){
const err4 = {instancePath:instancePath+"/count",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
continue;
}
const err5 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate26.errors = vErrors;
return errors === 0;
}


function validate25(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(((key0 === "trigger") || (key0 === "charges")) || (key0 === "maxCharges")){
let data0 = data[key0];
if((!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))) && (data0 !== null)){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/type",keyword:"type",params:{type: schema6.type}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if(key0 === "desc"){
if(typeof data.desc !== "string"){
const err3 = {instancePath:instancePath+"/desc",schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
if(key0 === "itemTooltip"){
if(!(wrapper0.validate(data.itemTooltip, {instancePath:instancePath+"/itemTooltip",parentData:data,parentDataProperty:"itemTooltip",rootData}))){
vErrors = vErrors === null ? wrapper0.validate.errors : appendErrors(vErrors, wrapper0.validate.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "reagent"){
let data3 = data.reagent;
if(Array.isArray(data3)){
const len0 = data3.length;
for(let i0=0; i0<len0; i0++){
if(!(validate26(data3[i0], {instancePath:instancePath+"/reagent/" + i0,parentData:data3,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate26.errors : appendErrors(vErrors, validate26.errors);
errors = vErrors.length;
}
}
}
else {
const err4 = {instancePath:instancePath+"/reagent",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
continue;
}
const err5 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate25.errors = vErrors;
return errors === 0;
}


function validate24(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "spell"){
let data0 = data.spell;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate25(data0[i0], {instancePath:instancePath+"/spell/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate25.errors : appendErrors(vErrors, validate25.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/spell",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
const err1 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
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
validate24.errors = vErrors;
return errors === 0;
}

const schema42 = {"type":"object","fields":[{"keys":["name"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["requiredSkill"],"schema":{"type":"array","items":{"$ref":"#/definitions/RequiredSkill"}}},{"keys":["item"],"schema":{"type":"array","items":{"$ref":"#/definitions/SetMember"}}},{"keys":["setBonus"],"schema":{"type":"array","items":{"$ref":"#/definitions/SetBonus"}}},{"keys":["$order"],"schema":{"type":"array","items":{"enum":["requiredSkill","item","setBonus"]}}}]};
const schema44 = {"type":"object","fields":[{"keys":["name"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["rank","hasSkill"],"schema":{"$ref":"#/definitions/xs_int"}}]};

function validate31(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "name"){
if(typeof data.name !== "string"){
const err0 = {instancePath:instancePath+"/name",schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if((key0 === "rank") || (key0 === "hasSkill")){
let data1 = data[key0];
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data1 < -2147483648 || isNaN(data1)){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate31.errors = vErrors;
return errors === 0;
}

const schema47 = {"type":"object","required":["name"],"fields":[{"keys":["name"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["equipped"],"schema":{"$ref":"#/definitions/xs_int"}}]};

function validate33(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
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
if(data[key0] === undefined){
continue;
}
if(key0 === "name"){
if(typeof data.name !== "string"){
const err1 = {instancePath:instancePath+"/name",schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
if(key0 === "equipped"){
let data1 = data.equipped;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err2 = {instancePath:instancePath+"/equipped",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err3 = {instancePath:instancePath+"/equipped",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data1 < -2147483648 || isNaN(data1)){
const err4 = {instancePath:instancePath+"/equipped",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
continue;
}
const err5 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate33.errors = vErrors;
return errors === 0;
}

const schema50 = {"type":"object","required":["threshold","desc"],"fields":[{"keys":["threshold"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["desc"],"schema":{"$ref":"#/definitions/xs_string"}}]};

function validate35(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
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
if(data[key0] === undefined){
continue;
}
if(key0 === "threshold"){
let data0 = data.threshold;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/threshold",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/threshold",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/threshold",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
continue;
}
if(key0 === "desc"){
if(typeof data.desc !== "string"){
const err5 = {instancePath:instancePath+"/desc",schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
continue;
}
const err6 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
else {
const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
validate35.errors = vErrors;
return errors === 0;
}


function validate30(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "name"){
if(typeof data.name !== "string"){
const err0 = {instancePath:instancePath+"/name",schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if(key0 === "requiredSkill"){
let data1 = data.requiredSkill;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate31(data1[i0], {instancePath:instancePath+"/requiredSkill/" + i0,parentData:data1,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/requiredSkill",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
if(key0 === "item"){
let data3 = data.item;
if(Array.isArray(data3)){
const len1 = data3.length;
for(let i1=0; i1<len1; i1++){
if(!(validate33(data3[i1], {instancePath:instancePath+"/item/" + i1,parentData:data3,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate33.errors : appendErrors(vErrors, validate33.errors);
errors = vErrors.length;
}
}
}
else {
const err2 = {instancePath:instancePath+"/item",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
continue;
}
if(key0 === "setBonus"){
let data5 = data.setBonus;
if(Array.isArray(data5)){
const len2 = data5.length;
for(let i2=0; i2<len2; i2++){
if(!(validate35(data5[i2], {instancePath:instancePath+"/setBonus/" + i2,parentData:data5,parentDataProperty:i2,rootData}))){
vErrors = vErrors === null ? validate35.errors : appendErrors(vErrors, validate35.errors);
errors = vErrors.length;
}
}
}
else {
const err3 = {instancePath:instancePath+"/setBonus",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
if(key0 === "$order"){
let data7 = data.$order;
if(Array.isArray(data7)){
const len3 = data7.length;
for(let i3=0; i3<len3; i3++){
let data8 = data7[i3];
if(!(((data8 === "requiredSkill") || (data8 === "item")) || (data8 === "setBonus"))){
const err4 = {instancePath:instancePath+"/$order/" + i3,schemaPath:"#/fields/items/enum",keyword:"enum",params:{allowedValues: schema42.fields[4].schema.items.enum}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
else {
const err5 = {instancePath:instancePath+"/$order",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
continue;
}
const err6 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
else {
const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
validate30.errors = vErrors;
return errors === 0;
}

const schema53 = {"type":"object","fields":[{"keys":["class"],"schema":{"type":"array","items":{"$ref":"#/definitions/xs_string"}}}]};

function validate38(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "class"){
let data0 = data.class;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(typeof data0[i0] !== "string"){
const err0 = {instancePath:instancePath+"/class/" + i0,schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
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
else {
const err1 = {instancePath:instancePath+"/class",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
const err2 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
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
validate38.errors = vErrors;
return errors === 0;
}

const schema55 = {"type":"object","fields":[{"keys":["race"],"schema":{"type":"array","items":{"$ref":"#/definitions/xs_string"}}}]};

function validate40(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "race"){
let data0 = data.race;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(typeof data0[i0] !== "string"){
const err0 = {instancePath:instancePath+"/race/" + i0,schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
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
else {
const err1 = {instancePath:instancePath+"/race",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
const err2 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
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
validate40.errors = vErrors;
return errors === 0;
}

const schema57 = {"type":"object","fields":[{"keys":["name"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["rep"],"schema":{"$ref":"#/definitions/xs_int"}}]};

function validate43(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "name"){
if(typeof data.name !== "string"){
const err0 = {instancePath:instancePath+"/name",schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if(key0 === "rep"){
let data1 = data.rep;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err1 = {instancePath:instancePath+"/rep",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err2 = {instancePath:instancePath+"/rep",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data1 < -2147483648 || isNaN(data1)){
const err3 = {instancePath:instancePath+"/rep",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate43.errors = vErrors;
return errors === 0;
}

const schema60 = {"type":"object","fields":[{"keys":["personalArenaRating"],"schema":{"$ref":"#/definitions/xs_int"}}]};

function validate45(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "personalArenaRating"){
let data0 = data.personalArenaRating;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/personalArenaRating",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/personalArenaRating",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/personalArenaRating",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
const err3 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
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
validate45.errors = vErrors;
return errors === 0;
}


function validate3(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((key0 === "id") || (key0 === "overallQualityId")) || (key0 === "classId")) || (key0 === "itemLevel")) || (key0 === "heroic")) || (key0 === "bonding")) || (key0 === "accountBound")) || (key0 === "stackable")) || (key0 === "startQuestId")) || (key0 === "blockValue")) || (key0 === "requiredLevel")) || (key0 === "requiredLevelMin")) || (key0 === "requiredLevelMax")) || (key0 === "requiredLevelCurr")) || (key0 === "bonusStrength")) || (key0 === "bonusAgility")) || (key0 === "bonusStamina")) || (key0 === "bonusIntellect")) || (key0 === "bonusSpirit")) || (key0 === "bonusMana")) || (key0 === "bonusHealth")) || (key0 === "arcaneResist")) || (key0 === "fireResist")) || (key0 === "frostResist")) || (key0 === "holyResist")) || (key0 === "natureResist")) || (key0 === "shadowResist")) || (key0 === "bonusAttackPower")) || (key0 === "bonusRangedAttackPower")) || (key0 === "bonusFeralAttackPower")) || (key0 === "bonusArmorPenetration")) || (key0 === "bonusSpellPower")) || (key0 === "bonusSpellPenetration")) || (key0 === "bonusManaRegen")) || (key0 === "bonusHealthRegen")) || (key0 === "bonusDefenseSkillRating")) || (key0 === "bonusDodgeRating")) || (key0 === "bonusParryRating")) || (key0 === "bonusBlockRating")) || (key0 === "bonusBlockValue")) || (key0 === "bonusExpertiseRating")) || (key0 === "bonusMasteryRating")) || (key0 === "bonusResilienceRating")) || (key0 === "bonusResilience")) || (key0 === "bonusCritRating")) || (key0 === "bonusCritMeleeRating")) || (key0 === "bonusCritRangedRating")) || (key0 === "bonusCritSpellRating")) || (key0 === "bonusHasteRating")) || (key0 === "bonusHasteMeleeRating")) || (key0 === "bonusHasteRangedRating")) || (key0 === "bonusHasteSpellRating")) || (key0 === "bonusHitRating")) || (key0 === "bonusHitMeleeRating")) || (key0 === "bonusHitRangedRating")) || (key0 === "bonusHitSpellRating")) || (key0 === "bonusCritTakenRating")) || (key0 === "bonusCritTakenMeleeRating")) || (key0 === "bonusCritTakenRangedRating")) || (key0 === "bonusCritTakenSpellRating")) || (key0 === "bonusHitTakenRating")) || (key0 === "bonusHitTakenMeleeRating")) || (key0 === "bonusHitTakenRangedRating")) || (key0 === "bonusHitTakenSpellRating")){
let data0 = data[key0];
if((!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))) && (data0 !== null)){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/type",keyword:"type",params:{type: schema6.type}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if(((((((((((key0 === "name") || (key0 === "icon")) || (key0 === "desc")) || (key0 === "zoneBound")) || (key0 === "instanceBound")) || (key0 === "conjured")) || (key0 === "gemProperties")) || (key0 === "glyphType")) || (key0 === "enchant")) || (key0 === "heirloomInfo")) || (key0 === "requiredAbility")){
if(typeof data[key0] !== "string"){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
if((key0 === "itemSource") || (key0 === "source")){
if(!(validate4(data[key0], {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data,parentDataProperty:key0,rootData}))){
vErrors = vErrors === null ? validate4.errors : appendErrors(vErrors, validate4.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "maxCount"){
if(!(validate6(data.maxCount, {instancePath:instancePath+"/maxCount",parentData:data,parentDataProperty:"maxCount",rootData}))){
vErrors = vErrors === null ? validate6.errors : appendErrors(vErrors, validate6.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "equipData"){
if(!(validate8(data.equipData, {instancePath:instancePath+"/equipData",parentData:data,parentDataProperty:"equipData",rootData}))){
vErrors = vErrors === null ? validate8.errors : appendErrors(vErrors, validate8.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "damageData"){
if(!(validate10(data.damageData, {instancePath:instancePath+"/damageData",parentData:data,parentDataProperty:"damageData",rootData}))){
vErrors = vErrors === null ? validate10.errors : appendErrors(vErrors, validate10.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "armor"){
if(!(validate14(data.armor, {instancePath:instancePath+"/armor",parentData:data,parentDataProperty:"armor",rootData}))){
vErrors = vErrors === null ? validate14.errors : appendErrors(vErrors, validate14.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "durability"){
if(!(validate16(data.durability, {instancePath:instancePath+"/durability",parentData:data,parentDataProperty:"durability",rootData}))){
vErrors = vErrors === null ? validate16.errors : appendErrors(vErrors, validate16.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "socketData"){
if(!(validate18(data.socketData, {instancePath:instancePath+"/socketData",parentData:data,parentDataProperty:"socketData",rootData}))){
vErrors = vErrors === null ? validate18.errors : appendErrors(vErrors, validate18.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "randomEnchantData"){
if(!(validate22(data.randomEnchantData, {instancePath:instancePath+"/randomEnchantData",parentData:data,parentDataProperty:"randomEnchantData",rootData}))){
vErrors = vErrors === null ? validate22.errors : appendErrors(vErrors, validate22.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "spellData"){
if(!(validate24(data.spellData, {instancePath:instancePath+"/spellData",parentData:data,parentDataProperty:"spellData",rootData}))){
vErrors = vErrors === null ? validate24.errors : appendErrors(vErrors, validate24.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "setData"){
if(!(validate30(data.setData, {instancePath:instancePath+"/setData",parentData:data,parentDataProperty:"setData",rootData}))){
vErrors = vErrors === null ? validate30.errors : appendErrors(vErrors, validate30.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "allowableClasses"){
if(!(validate38(data.allowableClasses, {instancePath:instancePath+"/allowableClasses",parentData:data,parentDataProperty:"allowableClasses",rootData}))){
vErrors = vErrors === null ? validate38.errors : appendErrors(vErrors, validate38.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "allowableRaces"){
if(!(validate40(data.allowableRaces, {instancePath:instancePath+"/allowableRaces",parentData:data,parentDataProperty:"allowableRaces",rootData}))){
vErrors = vErrors === null ? validate40.errors : appendErrors(vErrors, validate40.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "requiredSkill"){
if(!(validate31(data.requiredSkill, {instancePath:instancePath+"/requiredSkill",parentData:data,parentDataProperty:"requiredSkill",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "requiredFaction"){
if(!(validate43(data.requiredFaction, {instancePath:instancePath+"/requiredFaction",parentData:data,parentDataProperty:"requiredFaction",rootData}))){
vErrors = vErrors === null ? validate43.errors : appendErrors(vErrors, validate43.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "requiredPersonalArenaRating"){
if(!(validate45(data.requiredPersonalArenaRating, {instancePath:instancePath+"/requiredPersonalArenaRating",parentData:data,parentDataProperty:"requiredPersonalArenaRating",rootData}))){
vErrors = vErrors === null ? validate45.errors : appendErrors(vErrors, validate45.errors);
errors = vErrors.length;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate3.errors = vErrors;
return errors === 0;
}

const schema62 = {"type":"object","fields":[{"keys":["itemTooltip"],"schema":{"type":"array","items":{"$ref":"#/definitions/ItemTooltip"}}}]};

function validate48(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "itemTooltip"){
let data0 = data.itemTooltip;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate3(data0[i0], {instancePath:instancePath+"/itemTooltip/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate3.errors : appendErrors(vErrors, validate3.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/itemTooltip",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
const err1 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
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
validate48.errors = vErrors;
return errors === 0;
}


function validate2(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "itemTooltip"){
let data0 = data.itemTooltip;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate3(data0[i0], {instancePath:instancePath+"/itemTooltip/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate3.errors : appendErrors(vErrors, validate3.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/itemTooltip",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if(key0 === "comparisonTooltips"){
let data2 = data.comparisonTooltips;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
if(!(validate48(data2[i1], {instancePath:instancePath+"/comparisonTooltips/" + i1,parentData:data2,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate48.errors : appendErrors(vErrors, validate48.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/comparisonTooltips",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
if(key0 === "$order"){
let data4 = data.$order;
if(Array.isArray(data4)){
const len2 = data4.length;
for(let i2=0; i2<len2; i2++){
let data5 = data4[i2];
if(!((data5 === "itemTooltip") || (data5 === "comparisonTooltips"))){
const err2 = {instancePath:instancePath+"/$order/" + i2,schemaPath:"#/fields/items/enum",keyword:"enum",params:{allowedValues: schema4.fields[2].schema.items.enum}};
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
const err3 = {instancePath:instancePath+"/$order",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate2.errors = vErrors;
return errors === 0;
}

const schema63 = {"type":"object","fields":[{"keys":["item"],"schema":{"type":"array","items":{"$ref":"#/definitions/InfoItem"}}},{"keys":["miniSearch"],"schema":{"type":"array","items":{"$ref":"#/definitions/MiniSearch"}}},{"keys":["$order"],"schema":{"type":"array","items":{"enum":["item","miniSearch"]}}}]};
const schema64 = {"type":"object","fields":[{"keys":["id","quality","count","level","canAuction","multiLoot","requiredSkillRank","minCount","maxCount"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["name","icon","type","requiredSkill"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["dropRate"],"schema":{"$ref":"#/definitions/DropRateBand"}},{"keys":["cost"],"schema":{"$ref":"#/definitions/Cost"}},{"keys":["vendors","dropCreatures","herbCreatures","mineCreatures","skinCreatures","pickPocketCreatures"],"schema":{"$ref":"#/definitions/Creatures"}},{"keys":["currencyFor"],"schema":{"$ref":"#/definitions/InfoItems"}},{"keys":["containerObjects"],"schema":{"$ref":"#/definitions/ContainerObjects"}},{"keys":["rewardFromQuests","objectiveOfQuests","providedForQuests","startsQuest"],"schema":{"$ref":"#/definitions/Quests"}},{"keys":["createdBy","plansFor","reagentFor"],"schema":{"$ref":"#/definitions/CraftingSpells"}},{"keys":["disenchantLoot"],"schema":{"$ref":"#/definitions/DisenchantLoot"}},{"keys":["randomProperties"],"schema":{"$ref":"#/definitions/RandomProperties"}},{"keys":["translationFor"],"schema":{"$ref":"#/definitions/TranslationFor"}}]};
const schema68 = {"type":"object","fields":[{"keys":["buyPrice","sellPrice","honor","arena"],"schema":{"$ref":"#/definitions/Price"}},{"keys":["factionId"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["token"],"schema":{"type":"array","items":{"$ref":"#/definitions/CountedItem"}}}]};
const schema69 = {"type":"integer","minimum":-2147483648,"maximum":4294967295};
const schema71 = {"type":"object","fields":[{"keys":["id","quality","count"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["name","icon"],"schema":{"$ref":"#/definitions/xs_string"}}]};

function validate55(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(((key0 === "id") || (key0 === "quality")) || (key0 === "count")){
let data0 = data[key0];
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if((key0 === "name") || (key0 === "icon")){
if(typeof data[key0] !== "string"){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate55.errors = vErrors;
return errors === 0;
}


function validate54(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if((((key0 === "buyPrice") || (key0 === "sellPrice")) || (key0 === "honor")) || (key0 === "arena")){
let data0 = data[key0];
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/Price/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 4294967295 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/Price/maximum",keyword:"maximum",params:{comparison: "<=", limit: 4294967295}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/Price/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if(key0 === "factionId"){
let data1 = data.factionId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err3 = {instancePath:instancePath+"/factionId",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err4 = {instancePath:instancePath+"/factionId",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(data1 < -2147483648 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/factionId",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
continue;
}
if(key0 === "token"){
let data2 = data.token;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
if(!(validate55(data2[i0], {instancePath:instancePath+"/token/" + i0,parentData:data2,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate55.errors : appendErrors(vErrors, validate55.errors);
errors = vErrors.length;
}
}
}
else {
const err6 = {instancePath:instancePath+"/token",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
continue;
}
const err7 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
else {
const err8 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
validate54.errors = vErrors;
return errors === 0;
}

const schema74 = {"type":"object","fields":[{"keys":["creature"],"schema":{"type":"array","items":{"$ref":"#/definitions/Creature"}}},{"keys":["info"],"schema":{"type":"array","items":{"$ref":"#/definitions/CreatureSummary"}}},{"keys":["$order"],"schema":{"type":"array","items":{"enum":["creature","info"]}}}]};
const schema75 = {"type":"object","fields":[{"keys":["id","heroic","classification","minLevel","maxLevel"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["name","area","url","areaUrl","title","type"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["dropRate"],"schema":{"$ref":"#/definitions/DropRateBand"}}]};

function validate59(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(((((key0 === "id") || (key0 === "heroic")) || (key0 === "classification")) || (key0 === "minLevel")) || (key0 === "maxLevel")){
let data0 = data[key0];
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if((((((key0 === "name") || (key0 === "area")) || (key0 === "url")) || (key0 === "areaUrl")) || (key0 === "title")) || (key0 === "type")){
if(typeof data[key0] !== "string"){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
if(key0 === "dropRate"){
let data2 = data.dropRate;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err4 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2147483647 || isNaN(data2)){
const err5 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data2 < -2147483648 || isNaN(data2)){
const err6 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
continue;
}
const err7 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
else {
const err8 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
validate59.errors = vErrors;
return errors === 0;
}

const schema79 = {"type":"object","fields":[{"keys":["minLevel","maxLevel","classification"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["avgMaxLevel"],"schema":{"$ref":"#/definitions/xs_decimal"}},{"keys":["dropRate"],"schema":{"$ref":"#/definitions/DropRateBand"}},{"keys":["type"],"schema":{"type":"array","items":{"$ref":"#/definitions/CreatureType"}}}]};
const schema81 = {"type":"number"};
const schema83 = {"type":"object","fields":[{"keys":["name"],"schema":{"$ref":"#/definitions/xs_string"}}]};

function validate62(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "name"){
if(typeof data.name !== "string"){
const err0 = {instancePath:instancePath+"/name",schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
const err1 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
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
validate62.errors = vErrors;
return errors === 0;
}


function validate61(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(((key0 === "minLevel") || (key0 === "maxLevel")) || (key0 === "classification")){
let data0 = data[key0];
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if(key0 === "avgMaxLevel"){
let data1 = data.avgMaxLevel;
if(!((typeof data1 == "number") && (isFinite(data1)))){
const err3 = {instancePath:instancePath+"/avgMaxLevel",schemaPath:"#/definitions/xs_decimal/type",keyword:"type",params:{type: "number"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
if(key0 === "dropRate"){
let data2 = data.dropRate;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err4 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2147483647 || isNaN(data2)){
const err5 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data2 < -2147483648 || isNaN(data2)){
const err6 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
continue;
}
if(key0 === "type"){
let data3 = data.type;
if(Array.isArray(data3)){
const len0 = data3.length;
for(let i0=0; i0<len0; i0++){
if(!(validate62(data3[i0], {instancePath:instancePath+"/type/" + i0,parentData:data3,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate62.errors : appendErrors(vErrors, validate62.errors);
errors = vErrors.length;
}
}
}
else {
const err7 = {instancePath:instancePath+"/type",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
continue;
}
const err8 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
else {
const err9 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
validate61.errors = vErrors;
return errors === 0;
}


function validate58(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "creature"){
let data0 = data.creature;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate59(data0[i0], {instancePath:instancePath+"/creature/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate59.errors : appendErrors(vErrors, validate59.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/creature",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if(key0 === "info"){
let data2 = data.info;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
if(!(validate61(data2[i1], {instancePath:instancePath+"/info/" + i1,parentData:data2,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate61.errors : appendErrors(vErrors, validate61.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/info",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
if(key0 === "$order"){
let data4 = data.$order;
if(Array.isArray(data4)){
const len2 = data4.length;
for(let i2=0; i2<len2; i2++){
let data5 = data4[i2];
if(!((data5 === "creature") || (data5 === "info"))){
const err2 = {instancePath:instancePath+"/$order/" + i2,schemaPath:"#/fields/items/enum",keyword:"enum",params:{allowedValues: schema74.fields[2].schema.items.enum}};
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
const err3 = {instancePath:instancePath+"/$order",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate58.errors = vErrors;
return errors === 0;
}

const schema85 = {"type":"object","fields":[{"keys":["item"],"schema":{"type":"array","items":{"$ref":"#/definitions/InfoItem"}}}]};
const wrapper1 = {validate: validate53};

function validate66(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "item"){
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
const err0 = {instancePath:instancePath+"/item",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
const err1 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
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
validate66.errors = vErrors;
return errors === 0;
}

const schema86 = {"type":"object","fields":[{"keys":["object"],"schema":{"type":"array","items":{"$ref":"#/definitions/ContainerObject"}}}]};
const schema87 = {"type":"object","fields":[{"keys":["id","heroic"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["name","area","url","areaUrl"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["dropRate"],"schema":{"$ref":"#/definitions/DropRateBand"}}]};

function validate69(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if((key0 === "id") || (key0 === "heroic")){
let data0 = data[key0];
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if((((key0 === "name") || (key0 === "area")) || (key0 === "url")) || (key0 === "areaUrl")){
if(typeof data[key0] !== "string"){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
if(key0 === "dropRate"){
let data2 = data.dropRate;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err4 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2147483647 || isNaN(data2)){
const err5 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data2 < -2147483648 || isNaN(data2)){
const err6 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
continue;
}
const err7 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
else {
const err8 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
validate69.errors = vErrors;
return errors === 0;
}


function validate68(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "object"){
let data0 = data.object;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate69(data0[i0], {instancePath:instancePath+"/object/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate69.errors : appendErrors(vErrors, validate69.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/object",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
const err1 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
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

const schema91 = {"type":"object","fields":[{"keys":["quest"],"schema":{"type":"array","items":{"$ref":"#/definitions/Quest"}}}]};
const schema92 = {"type":"object","fields":[{"keys":["id","level","reqMinLevel","suggestedPartySize"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["name","area","type"],"schema":{"$ref":"#/definitions/xs_string"}}]};

function validate73(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if((((key0 === "id") || (key0 === "level")) || (key0 === "reqMinLevel")) || (key0 === "suggestedPartySize")){
let data0 = data[key0];
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if(((key0 === "name") || (key0 === "area")) || (key0 === "type")){
if(typeof data[key0] !== "string"){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate73.errors = vErrors;
return errors === 0;
}


function validate72(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "quest"){
let data0 = data.quest;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate73(data0[i0], {instancePath:instancePath+"/quest/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate73.errors : appendErrors(vErrors, validate73.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/quest",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
const err1 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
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
validate72.errors = vErrors;
return errors === 0;
}

const schema95 = {"type":"object","fields":[{"keys":["spell"],"schema":{"type":"array","items":{"$ref":"#/definitions/CraftingSpell"}}}]};
const schema96 = {"type":"object","fields":[{"keys":["id"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["name","icon"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["item"],"schema":{"type":"array","items":{"$ref":"#/definitions/InfoItem"}}},{"keys":["reagent"],"schema":{"type":"array","items":{"$ref":"#/definitions/CountedItem"}}},{"keys":["$order"],"schema":{"type":"array","items":{"enum":["item","reagent"]}}}]};

function validate77(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "id"){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/id",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if((key0 === "name") || (key0 === "icon")){
if(typeof data[key0] !== "string"){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
if(key0 === "item"){
let data2 = data.item;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
if(!(wrapper1.validate(data2[i0], {instancePath:instancePath+"/item/" + i0,parentData:data2,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? wrapper1.validate.errors : appendErrors(vErrors, wrapper1.validate.errors);
errors = vErrors.length;
}
}
}
else {
const err4 = {instancePath:instancePath+"/item",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
continue;
}
if(key0 === "reagent"){
let data4 = data.reagent;
if(Array.isArray(data4)){
const len1 = data4.length;
for(let i1=0; i1<len1; i1++){
if(!(validate55(data4[i1], {instancePath:instancePath+"/reagent/" + i1,parentData:data4,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate55.errors : appendErrors(vErrors, validate55.errors);
errors = vErrors.length;
}
}
}
else {
const err5 = {instancePath:instancePath+"/reagent",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
continue;
}
if(key0 === "$order"){
let data6 = data.$order;
if(Array.isArray(data6)){
const len2 = data6.length;
for(let i2=0; i2<len2; i2++){
let data7 = data6[i2];
if(!((data7 === "item") || (data7 === "reagent"))){
const err6 = {instancePath:instancePath+"/$order/" + i2,schemaPath:"#/fields/items/enum",keyword:"enum",params:{allowedValues: schema96.fields[4].schema.items.enum}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
else {
const err7 = {instancePath:instancePath+"/$order",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
continue;
}
const err8 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
else {
const err9 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
validate77.errors = vErrors;
return errors === 0;
}


function validate76(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "spell"){
let data0 = data.spell;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate77(data0[i0], {instancePath:instancePath+"/spell/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate77.errors : appendErrors(vErrors, validate77.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/spell",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
const err1 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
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
validate76.errors = vErrors;
return errors === 0;
}

const schema99 = {"type":"object","fields":[{"keys":["requiredSkillRank"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["item"],"schema":{"type":"array","items":{"$ref":"#/definitions/InfoItem"}}}]};

function validate81(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "requiredSkillRank"){
let data0 = data.requiredSkillRank;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/requiredSkillRank",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/requiredSkillRank",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/requiredSkillRank",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if(key0 === "item"){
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
const err3 = {instancePath:instancePath+"/item",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate81.errors = vErrors;
return errors === 0;
}

const schema101 = {"type":"object","fields":[{"keys":["randomProperty"],"schema":{"type":"array","items":{"$ref":"#/definitions/RandomProperty"}}}]};
const schema102 = {"type":"object","fields":[{"keys":["suffix"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["randomPropertyEnchant"],"schema":{"type":"array","items":{"$ref":"#/definitions/RandomPropertyEnchant"}}}]};
const schema104 = {"type":"object","required":["value"],"fields":[{"keys":["value","name"],"schema":{"$ref":"#/definitions/xs_string"}}]};

function validate85(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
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
if(data[key0] === undefined){
continue;
}
if((key0 === "value") || (key0 === "name")){
if(typeof data[key0] !== "string"){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
const err2 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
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
validate85.errors = vErrors;
return errors === 0;
}


function validate84(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "suffix"){
if(typeof data.suffix !== "string"){
const err0 = {instancePath:instancePath+"/suffix",schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if(key0 === "randomPropertyEnchant"){
let data1 = data.randomPropertyEnchant;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate85(data1[i0], {instancePath:instancePath+"/randomPropertyEnchant/" + i0,parentData:data1,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate85.errors : appendErrors(vErrors, validate85.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/randomPropertyEnchant",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
const err2 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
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
validate84.errors = vErrors;
return errors === 0;
}


function validate83(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "randomProperty"){
let data0 = data.randomProperty;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate84(data0[i0], {instancePath:instancePath+"/randomProperty/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate84.errors : appendErrors(vErrors, validate84.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/randomProperty",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
const err1 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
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
validate83.errors = vErrors;
return errors === 0;
}

const schema106 = {"type":"object","fields":[{"keys":["factionEquiv"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["item"],"schema":{"type":"array","items":{"$ref":"#/definitions/InfoItem"}}}]};

function validate89(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "factionEquiv"){
let data0 = data.factionEquiv;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/factionEquiv",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/factionEquiv",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/factionEquiv",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if(key0 === "item"){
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
const err3 = {instancePath:instancePath+"/item",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate89.errors = vErrors;
return errors === 0;
}


function validate53(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(((((((((key0 === "id") || (key0 === "quality")) || (key0 === "count")) || (key0 === "level")) || (key0 === "canAuction")) || (key0 === "multiLoot")) || (key0 === "requiredSkillRank")) || (key0 === "minCount")) || (key0 === "maxCount")){
let data0 = data[key0];
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if((((key0 === "name") || (key0 === "icon")) || (key0 === "type")) || (key0 === "requiredSkill")){
if(typeof data[key0] !== "string"){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
if(key0 === "dropRate"){
let data2 = data.dropRate;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err4 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2147483647 || isNaN(data2)){
const err5 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data2 < -2147483648 || isNaN(data2)){
const err6 = {instancePath:instancePath+"/dropRate",schemaPath:"#/definitions/DropRateBand/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
continue;
}
if(key0 === "cost"){
if(!(validate54(data.cost, {instancePath:instancePath+"/cost",parentData:data,parentDataProperty:"cost",rootData}))){
vErrors = vErrors === null ? validate54.errors : appendErrors(vErrors, validate54.errors);
errors = vErrors.length;
}
continue;
}
if((((((key0 === "vendors") || (key0 === "dropCreatures")) || (key0 === "herbCreatures")) || (key0 === "mineCreatures")) || (key0 === "skinCreatures")) || (key0 === "pickPocketCreatures")){
if(!(validate58(data[key0], {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data,parentDataProperty:key0,rootData}))){
vErrors = vErrors === null ? validate58.errors : appendErrors(vErrors, validate58.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "currencyFor"){
if(!(validate66(data.currencyFor, {instancePath:instancePath+"/currencyFor",parentData:data,parentDataProperty:"currencyFor",rootData}))){
vErrors = vErrors === null ? validate66.errors : appendErrors(vErrors, validate66.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "containerObjects"){
if(!(validate68(data.containerObjects, {instancePath:instancePath+"/containerObjects",parentData:data,parentDataProperty:"containerObjects",rootData}))){
vErrors = vErrors === null ? validate68.errors : appendErrors(vErrors, validate68.errors);
errors = vErrors.length;
}
continue;
}
if((((key0 === "rewardFromQuests") || (key0 === "objectiveOfQuests")) || (key0 === "providedForQuests")) || (key0 === "startsQuest")){
if(!(validate72(data[key0], {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data,parentDataProperty:key0,rootData}))){
vErrors = vErrors === null ? validate72.errors : appendErrors(vErrors, validate72.errors);
errors = vErrors.length;
}
continue;
}
if(((key0 === "createdBy") || (key0 === "plansFor")) || (key0 === "reagentFor")){
if(!(validate76(data[key0], {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data,parentDataProperty:key0,rootData}))){
vErrors = vErrors === null ? validate76.errors : appendErrors(vErrors, validate76.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "disenchantLoot"){
if(!(validate81(data.disenchantLoot, {instancePath:instancePath+"/disenchantLoot",parentData:data,parentDataProperty:"disenchantLoot",rootData}))){
vErrors = vErrors === null ? validate81.errors : appendErrors(vErrors, validate81.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "randomProperties"){
if(!(validate83(data.randomProperties, {instancePath:instancePath+"/randomProperties",parentData:data,parentDataProperty:"randomProperties",rootData}))){
vErrors = vErrors === null ? validate83.errors : appendErrors(vErrors, validate83.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "translationFor"){
if(!(validate89(data.translationFor, {instancePath:instancePath+"/translationFor",parentData:data,parentDataProperty:"translationFor",rootData}))){
vErrors = vErrors === null ? validate89.errors : appendErrors(vErrors, validate89.errors);
errors = vErrors.length;
}
continue;
}
const err7 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
else {
const err8 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
validate53.errors = vErrors;
return errors === 0;
}

const schema108 = {"type":"object","fields":[{"keys":["searchType","searchQuery","selectedTab","pn","pr","pi"],"schema":{"$ref":"#/definitions/xs_string"}},{"keys":["page"],"schema":{"$ref":"#/definitions/xs_int"}},{"keys":["filters"],"schema":{"$ref":"#/definitions/SearchFilters"}}]};
const schema111 = {"type":"object","fields":[{"keys":["filter"],"schema":{"type":"array","items":{"$ref":"#/definitions/SearchFilter"}}}]};
const schema112 = {"type":"object","fields":[{"keys":["name","value"],"schema":{"$ref":"#/definitions/xs_string"}}]};

function validate94(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if((key0 === "name") || (key0 === "value")){
if(typeof data[key0] !== "string"){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
const err1 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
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
validate94.errors = vErrors;
return errors === 0;
}


function validate93(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "filter"){
let data0 = data.filter;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate94(data0[i0], {instancePath:instancePath+"/filter/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate94.errors : appendErrors(vErrors, validate94.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/filter",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
const err1 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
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
validate93.errors = vErrors;
return errors === 0;
}


function validate92(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if((((((key0 === "searchType") || (key0 === "searchQuery")) || (key0 === "selectedTab")) || (key0 === "pn")) || (key0 === "pr")) || (key0 === "pi")){
if(typeof data[key0] !== "string"){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if(key0 === "page"){
let data1 = data.page;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err1 = {instancePath:instancePath+"/page",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err2 = {instancePath:instancePath+"/page",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data1 < -2147483648 || isNaN(data1)){
const err3 = {instancePath:instancePath+"/page",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
continue;
}
if(key0 === "filters"){
if(!(validate93(data.filters, {instancePath:instancePath+"/filters",parentData:data,parentDataProperty:"filters",rootData}))){
vErrors = vErrors === null ? validate93.errors : appendErrors(vErrors, validate93.errors);
errors = vErrors.length;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate92.errors = vErrors;
return errors === 0;
}


function validate52(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "item"){
let data0 = data.item;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate53(data0[i0], {instancePath:instancePath+"/item/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate53.errors : appendErrors(vErrors, validate53.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/item",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if(key0 === "miniSearch"){
let data2 = data.miniSearch;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
if(!(validate92(data2[i1], {instancePath:instancePath+"/miniSearch/" + i1,parentData:data2,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate92.errors : appendErrors(vErrors, validate92.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/miniSearch",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
if(key0 === "$order"){
let data4 = data.$order;
if(Array.isArray(data4)){
const len2 = data4.length;
for(let i2=0; i2<len2; i2++){
let data5 = data4[i2];
if(!((data5 === "item") || (data5 === "miniSearch"))){
const err2 = {instancePath:instancePath+"/$order/" + i2,schemaPath:"#/fields/items/enum",keyword:"enum",params:{allowedValues: schema63.fields[2].schema.items.enum}};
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
const err3 = {instancePath:instancePath+"/$order",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate52.errors = vErrors;
return errors === 0;
}


function validate1(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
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
if(data[key0] === undefined){
continue;
}
if(key0 === "globalSearch"){
let data1 = data.globalSearch;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err1 = {instancePath:instancePath+"/globalSearch",schemaPath:"#/definitions/xs_int/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err2 = {instancePath:instancePath+"/globalSearch",schemaPath:"#/definitions/xs_int/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data1 < -2147483648 || isNaN(data1)){
const err3 = {instancePath:instancePath+"/globalSearch",schemaPath:"#/definitions/xs_int/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
continue;
}
if(((key0 === "lang") || (key0 === "requestUrl")) || (key0 === "requestQuery")){
if(typeof data[key0] !== "string"){
const err4 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
continue;
}
if(key0 === "itemTooltips"){
if(!(validate2(data.itemTooltips, {instancePath:instancePath+"/itemTooltips",parentData:data,parentDataProperty:"itemTooltips",rootData}))){
vErrors = vErrors === null ? validate2.errors : appendErrors(vErrors, validate2.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "itemInfo"){
if(!(validate52(data.itemInfo, {instancePath:instancePath+"/itemInfo",parentData:data,parentDataProperty:"itemInfo",rootData}))){
vErrors = vErrors === null ? validate52.errors : appendErrors(vErrors, validate52.errors);
errors = vErrors.length;
}
continue;
}
const err5 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate1.errors = vErrors;
return errors === 0;
}

exports.type1 = validate99;

function validate99(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if(key0 === "itemTooltip"){
let data0 = data.itemTooltip;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate3(data0[i0], {instancePath:instancePath+"/itemTooltip/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate3.errors : appendErrors(vErrors, validate3.errors);
errors = vErrors.length;
}
}
}
else {
const err0 = {instancePath:instancePath+"/itemTooltip",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
continue;
}
if(key0 === "comparisonTooltips"){
let data2 = data.comparisonTooltips;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
if(!(validate48(data2[i1], {instancePath:instancePath+"/comparisonTooltips/" + i1,parentData:data2,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate48.errors : appendErrors(vErrors, validate48.errors);
errors = vErrors.length;
}
}
}
else {
const err1 = {instancePath:instancePath+"/comparisonTooltips",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
continue;
}
if(key0 === "$order"){
let data4 = data.$order;
if(Array.isArray(data4)){
const len2 = data4.length;
for(let i2=0; i2<len2; i2++){
let data5 = data4[i2];
if(!((data5 === "itemTooltip") || (data5 === "comparisonTooltips"))){
const err2 = {instancePath:instancePath+"/$order/" + i2,schemaPath:"#/fields/items/enum",keyword:"enum",params:{allowedValues: schema4.fields[2].schema.items.enum}};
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
const err3 = {instancePath:instancePath+"/$order",schemaPath:"#/fields/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate99.errors = vErrors;
return errors === 0;
}

exports.type2 = validate102;

function validate102(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(data[key0] === undefined){
continue;
}
if((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((key0 === "id") || (key0 === "overallQualityId")) || (key0 === "classId")) || (key0 === "itemLevel")) || (key0 === "heroic")) || (key0 === "bonding")) || (key0 === "accountBound")) || (key0 === "stackable")) || (key0 === "startQuestId")) || (key0 === "blockValue")) || (key0 === "requiredLevel")) || (key0 === "requiredLevelMin")) || (key0 === "requiredLevelMax")) || (key0 === "requiredLevelCurr")) || (key0 === "bonusStrength")) || (key0 === "bonusAgility")) || (key0 === "bonusStamina")) || (key0 === "bonusIntellect")) || (key0 === "bonusSpirit")) || (key0 === "bonusMana")) || (key0 === "bonusHealth")) || (key0 === "arcaneResist")) || (key0 === "fireResist")) || (key0 === "frostResist")) || (key0 === "holyResist")) || (key0 === "natureResist")) || (key0 === "shadowResist")) || (key0 === "bonusAttackPower")) || (key0 === "bonusRangedAttackPower")) || (key0 === "bonusFeralAttackPower")) || (key0 === "bonusArmorPenetration")) || (key0 === "bonusSpellPower")) || (key0 === "bonusSpellPenetration")) || (key0 === "bonusManaRegen")) || (key0 === "bonusHealthRegen")) || (key0 === "bonusDefenseSkillRating")) || (key0 === "bonusDodgeRating")) || (key0 === "bonusParryRating")) || (key0 === "bonusBlockRating")) || (key0 === "bonusBlockValue")) || (key0 === "bonusExpertiseRating")) || (key0 === "bonusMasteryRating")) || (key0 === "bonusResilienceRating")) || (key0 === "bonusResilience")) || (key0 === "bonusCritRating")) || (key0 === "bonusCritMeleeRating")) || (key0 === "bonusCritRangedRating")) || (key0 === "bonusCritSpellRating")) || (key0 === "bonusHasteRating")) || (key0 === "bonusHasteMeleeRating")) || (key0 === "bonusHasteRangedRating")) || (key0 === "bonusHasteSpellRating")) || (key0 === "bonusHitRating")) || (key0 === "bonusHitMeleeRating")) || (key0 === "bonusHitRangedRating")) || (key0 === "bonusHitSpellRating")) || (key0 === "bonusCritTakenRating")) || (key0 === "bonusCritTakenMeleeRating")) || (key0 === "bonusCritTakenRangedRating")) || (key0 === "bonusCritTakenSpellRating")) || (key0 === "bonusHitTakenRating")) || (key0 === "bonusHitTakenMeleeRating")) || (key0 === "bonusHitTakenRangedRating")) || (key0 === "bonusHitTakenSpellRating")){
let data0 = data[key0];
if((!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))) && (data0 !== null)){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/type",keyword:"type",params:{type: schema6.type}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < -2147483648 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/IntOrEmpty/minimum",keyword:"minimum",params:{comparison: ">=", limit: -2147483648}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
continue;
}
if(((((((((((key0 === "name") || (key0 === "icon")) || (key0 === "desc")) || (key0 === "zoneBound")) || (key0 === "instanceBound")) || (key0 === "conjured")) || (key0 === "gemProperties")) || (key0 === "glyphType")) || (key0 === "enchant")) || (key0 === "heirloomInfo")) || (key0 === "requiredAbility")){
if(typeof data[key0] !== "string"){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/xs_string/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
continue;
}
if((key0 === "itemSource") || (key0 === "source")){
if(!(validate4(data[key0], {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data,parentDataProperty:key0,rootData}))){
vErrors = vErrors === null ? validate4.errors : appendErrors(vErrors, validate4.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "maxCount"){
if(!(validate6(data.maxCount, {instancePath:instancePath+"/maxCount",parentData:data,parentDataProperty:"maxCount",rootData}))){
vErrors = vErrors === null ? validate6.errors : appendErrors(vErrors, validate6.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "equipData"){
if(!(validate8(data.equipData, {instancePath:instancePath+"/equipData",parentData:data,parentDataProperty:"equipData",rootData}))){
vErrors = vErrors === null ? validate8.errors : appendErrors(vErrors, validate8.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "damageData"){
if(!(validate10(data.damageData, {instancePath:instancePath+"/damageData",parentData:data,parentDataProperty:"damageData",rootData}))){
vErrors = vErrors === null ? validate10.errors : appendErrors(vErrors, validate10.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "armor"){
if(!(validate14(data.armor, {instancePath:instancePath+"/armor",parentData:data,parentDataProperty:"armor",rootData}))){
vErrors = vErrors === null ? validate14.errors : appendErrors(vErrors, validate14.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "durability"){
if(!(validate16(data.durability, {instancePath:instancePath+"/durability",parentData:data,parentDataProperty:"durability",rootData}))){
vErrors = vErrors === null ? validate16.errors : appendErrors(vErrors, validate16.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "socketData"){
if(!(validate18(data.socketData, {instancePath:instancePath+"/socketData",parentData:data,parentDataProperty:"socketData",rootData}))){
vErrors = vErrors === null ? validate18.errors : appendErrors(vErrors, validate18.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "randomEnchantData"){
if(!(validate22(data.randomEnchantData, {instancePath:instancePath+"/randomEnchantData",parentData:data,parentDataProperty:"randomEnchantData",rootData}))){
vErrors = vErrors === null ? validate22.errors : appendErrors(vErrors, validate22.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "spellData"){
if(!(validate24(data.spellData, {instancePath:instancePath+"/spellData",parentData:data,parentDataProperty:"spellData",rootData}))){
vErrors = vErrors === null ? validate24.errors : appendErrors(vErrors, validate24.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "setData"){
if(!(validate30(data.setData, {instancePath:instancePath+"/setData",parentData:data,parentDataProperty:"setData",rootData}))){
vErrors = vErrors === null ? validate30.errors : appendErrors(vErrors, validate30.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "allowableClasses"){
if(!(validate38(data.allowableClasses, {instancePath:instancePath+"/allowableClasses",parentData:data,parentDataProperty:"allowableClasses",rootData}))){
vErrors = vErrors === null ? validate38.errors : appendErrors(vErrors, validate38.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "allowableRaces"){
if(!(validate40(data.allowableRaces, {instancePath:instancePath+"/allowableRaces",parentData:data,parentDataProperty:"allowableRaces",rootData}))){
vErrors = vErrors === null ? validate40.errors : appendErrors(vErrors, validate40.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "requiredSkill"){
if(!(validate31(data.requiredSkill, {instancePath:instancePath+"/requiredSkill",parentData:data,parentDataProperty:"requiredSkill",rootData}))){
vErrors = vErrors === null ? validate31.errors : appendErrors(vErrors, validate31.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "requiredFaction"){
if(!(validate43(data.requiredFaction, {instancePath:instancePath+"/requiredFaction",parentData:data,parentDataProperty:"requiredFaction",rootData}))){
vErrors = vErrors === null ? validate43.errors : appendErrors(vErrors, validate43.errors);
errors = vErrors.length;
}
continue;
}
if(key0 === "requiredPersonalArenaRating"){
if(!(validate45(data.requiredPersonalArenaRating, {instancePath:instancePath+"/requiredPersonalArenaRating",parentData:data,parentDataProperty:"requiredPersonalArenaRating",rootData}))){
vErrors = vErrors === null ? validate45.errors : appendErrors(vErrors, validate45.errors);
errors = vErrors.length;
}
continue;
}
const err4 = {instancePath,schemaPath:"#/fields",keyword:"fields",params:{additionalProperty: key0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate102.errors = vErrors;
return errors === 0;
}

function appendErrors(errors, more) {
  for (const error of more) errors.push(error);
  if (errors.length > 300000) throw errors;
  return errors;
}
function countCharacters(text) {
  return Array.from(text).length;
}
function isSame(a, b) {
  return a === b;
}
return new Map([
  ["Page", exports.type0],
  ["ItemTooltips", exports.type1],
  ["ItemTooltip", exports.type2],
]);
})();
