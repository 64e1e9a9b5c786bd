import { type Child, type Field, fieldsOf, isList, type Model, type SimpleType, type Type } from '../model.js';
import { BANNER } from './banner.js';

const WIDTH = 110;

/** The TypeScript types of the typed tree. */
export function emitTypes({ documentation, types }: Model): string {
  const declarations = types.filter((type) => type.form === 'complex' || !type.isBuiltIn).map(declare);
  const preface = documentation
    ? [
        documentation
          .split('\n\n')
          .flatMap(wrap)
          .map((line) => `// ${line}\n`)
          .join(''),
      ]
    : [];
  return [BANNER, ...preface, ...declarations].join('\n');
}

function declare(type: Type): string {
  const head = `${comment(type.documentation, '')}export`;
  if (type.form === 'simple') return `${head} type ${type.identifier} = ${spell(type)};\n`;
  const members = fieldsOf(type).map(member).join('');
  return members
    ? `${head} interface ${type.identifier} {\n${members}}\n`
    : `${head} type ${type.identifier} = { [key: string]: never };\n`;
}

function member(field: Field | Child): string {
  const { key, type, isRequired, documentation } = field;
  const name = /^[A-Za-z_]\w*$/.test(key) ? key : JSON.stringify(key);
  const spelled = type.form === 'simple' && type.isBuiltIn ? spell(type) : type.identifier;
  const notes = [documentation, field.default !== undefined && `@default ${field.default}`].filter(Boolean).join(' ');
  return `${comment(notes, '  ')}  ${name}${isRequired ? '' : '?'}: ${spelled}${isList(field) ? '[]' : ''};\n`;
}

function spell({ kind, nullable, facets }: SimpleType): string {
  if (facets.enum) return facets.enum.map((value) => JSON.stringify(value)).join(' | ');
  return (kind === 'string' || kind === 'boolean' ? kind : 'number') + (nullable ? ' | null' : '');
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
