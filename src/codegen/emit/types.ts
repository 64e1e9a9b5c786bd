import { ORDER_KEY } from '../../decode/order.js';
import { jsTypeOf } from '../../xml/lexical.js';
import {
  type Child,
  canBeNull,
  isList,
  type Model,
  orderedKeysOf,
  type Property,
  propertiesOf,
  type SimpleType,
  type Type,
  typesOf,
} from '../model.js';
import { ANY_ATTRIBUTES, ANY_ELEMENT, ANY_TYPE } from '../xsd/built-in.js';
import { BANNER } from './banner.js';

const WIDTH = 110;

const ATTRIBUTES = '{ [name: string]: string }';
const ELEMENT = `{ name: string; attributes: ${ATTRIBUTES}; nodes: ${ANY_TYPE.identifier}[] }`;
const KEPT = new Map([
  [ANY_TYPE, `string | ${ELEMENT}`],
  [ANY_ELEMENT, ELEMENT],
  [ANY_ATTRIBUTES, ATTRIBUTES],
]);

/** The TypeScript types of the typed tree. */
export function emitTypes({ documentation, types }: Model): string {
  const declarations = types.filter(isDeclared).map(declare);
  const lines = (documentation ?? '').split('\n\n').flatMap(wrap);
  const preface = lines.length > 0 ? [lines.map((line) => `// ${line}\n`).join('')] : [];
  return [BANNER, ...preface, ...(declarations.length > 0 ? declarations : ['export {};\n'])].join('\n');
}

function declare(type: Type): string {
  const head = `${comment(type.documentation, '')}export`;
  if (type.form === 'simple') return `${head} type ${type.identifier} = ${spell(type)};\n`;
  const members = propertiesOf(type).map(member).join('') + orderMember(orderedKeysOf(type));
  return members
    ? `${head} interface ${type.identifier} {\n${members}}\n`
    : `${head} type ${type.identifier} = { [key: string]: never };\n`;
}

function member(property: Property | Child): string {
  const { key, isRequired, documentation } = property;
  const remarks = documentation ? [documentation] : [];
  if (property.default !== undefined) remarks.push(`@default ${property.default}`);
  const type = isList(property) ? arrayOf(spellValue(property)) : spellValue(property);
  return `${comment(remarks.join(' '), '  ')}  ${propertyName(key)}${isRequired ? '' : '?'}: ${type};\n`;
}

function orderMember(keys: string[] | undefined): string {
  if (!keys) return '';
  const note = comment('The key of each entry in the order of the XML, where they do not come list after list.', '  ');
  return `${note}  ${ORDER_KEY}?: ${arrayOf(keys.map((key) => JSON.stringify(key)).join(' | '))};\n`;
}

export function propertyName(key: string): string {
  return /^[A-Za-z_$]\w*$/.test(key) ? key : JSON.stringify(key);
}

/** The type of one value of a property. `prefix` goes before each name that the file of types declares. */
export function spellValue(property: Property, prefix = ''): string {
  const alternatives = typesOf(property).map((type) => refer(type, prefix));
  if (canBeNull(property)) alternatives.push('null');
  return alternatives.join(' | ');
}

function refer(type: Type, prefix = ''): string {
  return isDeclared(type) ? prefix + type.identifier : spell(type as SimpleType);
}

function isDeclared(type: Type): boolean {
  return type.form === 'complex' || !type.isBuiltIn || type.kind === 'any';
}

function spell(type: SimpleType): string {
  const { kind, nullable, facets, members = [] } = type;
  if (kind === 'any') return KEPT.get(type) as string;
  if (kind === 'list') return arrayOf(refer(members[0] as SimpleType));
  if (kind === 'union') return [...new Set(members.map((member) => refer(member)))].join(' | ');
  if (facets.enum) return facets.enum.map((value) => JSON.stringify(value)).join(' | ');
  return jsTypeOf(kind) + (nullable ? ' | null' : '');
}

function arrayOf(type: string): string {
  return type.includes('|') ? `(${type})[]` : `${type}[]`;
}

function comment(text: string | undefined, indent: string): string {
  if (!text) return '';
  const lines = wrap(text.replaceAll('*/', '*\\/'));
  if (lines.length === 1) return `${indent}/** ${lines[0]} */\n`;
  return `${indent}/**\n${lines.map((line) => `${indent} * ${line}\n`).join('')}${indent} */\n`;
}

function wrap(text: string): string[] {
  return text.match(new RegExp(`\\S.{0,${WIDTH}}(?=\\s|$)|\\S+`, 'g')) ?? [];
}
