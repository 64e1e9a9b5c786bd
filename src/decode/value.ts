import { counted } from '../issue/printable.js';
import { parseValue, type Spelling } from '../xml/lexical.js';
import { trimSpace } from '../xml/markup.js';
import type { TextType } from './binding.js';
import type { Rule } from './binding-table.js';
import { BOUNDS, inList, oneOf } from './expectation.js';
import { compareMoments, momentsOf } from './moments.js';

/** The typed value of a text, for every kind of simple type. */
export function readValue(text: string, type: TextType): unknown {
  if (type.kind === 'list') return wordsOf(text).map((word) => readValue(word, itemOf(type)));
  if (type.kind !== 'union') return parseValue(text, type as Spelling);
  const member = memberFor(text, type);
  return member ? readValue(text, member) : text;
}

/** Each word of a list, or else the whole text, with the type that it has past any union. */
export function atomsOf(text: string, type: TextType): [text: string, type: TextType][] {
  if (type.kind === 'list') return wordsOf(text).flatMap((word) => atomsOf(word, itemOf(type)));
  const member = memberFor(text, type);
  return member ? atomsOf(text, member) : [[trimSpace(text), type]];
}

/** What a text should have been, by the rules that ajv cannot check; nothing if it meets them. */
export function unmetRule(text: string, type: TextType): string | undefined {
  const member = memberFor(text, type);
  if (type.kind === 'union' && !member) return `a value of ${type.members.map(({ name }) => name).join(' or ')}`;
  if (type.kind === 'list') {
    for (const word of wordsOf(text)) {
      const expected = unmetRule(word, itemOf(type));
      if (expected) return inList(word, expected);
    }
  }
  const { whiteSpace } = member ?? type;
  const spelling = parseValue(text, { kind: 'string', whiteSpace }) as string;
  const rule = type.rules?.find((each) => !meets(spelling, each, type));
  return rule && describe(rule);
}

export function wordsOf(text: string): string[] {
  return text.match(/[^ \t\r\n]+/g) ?? [];
}

export function itemOf({ members }: TextType): TextType {
  return members[0]?.text as TextType;
}

/** The first type of a union that takes the text. */
function memberFor(text: string, { kind, members }: TextType): TextType | undefined {
  if (kind !== 'union') return undefined;
  for (const { text: type, validator } of members) {
    if (type && validator?.(readValue(text, type)) && !unmetRule(text, type)) return type;
  }
  return undefined;
}

function meets(text: string, rule: Rule, type: TextType): boolean {
  switch (rule.facet) {
    case 'pattern':
      return new RegExp(rule.source, 'u').test(text);
    case 'enumeration':
      return rule.values.some((value) => identityOf(value, type) === identityOf(text, type));
    case 'minLength':
      return bytesIn(text, type) >= rule.count;
    case 'maxLength':
      return bytesIn(text, type) <= rule.count;
    case 'totalDigits':
    case 'fractionDigits': {
      const [, whole = '', fraction = ''] = /^[+-]?0*(\d*)(?:\.((?:\d*[1-9])?))?/.exec(text) ?? [];
      return (rule.facet === 'totalDigits' ? whole + fraction : fraction).length <= rule.count;
    }
    default: {
      const order = compareMoments(text, rule.value, type.primitive);
      // A text that is no date at all is ajv's to report.
      if (order === undefined) return true;
      if (order === 0) return rule.facet.endsWith('Inclusive');
      return rule.facet.startsWith('min') ? order > 0 : order < 0;
    }
  }
}

/** The same for all spellings of one value. */
function identityOf(text: string, type: TextType): string {
  if (type.kind === 'list') {
    const identities = wordsOf(text).map((word) => identityOf(word, itemOf(type)));
    return identities.join(' ');
  }
  const member = memberFor(text, type);
  if (member) return identityOf(text, member);
  const value = readValue(text, type);
  if (type.primitive === 'hexBinary') return String(value).toUpperCase();
  if (type.primitive === 'base64Binary') return String(value).replaceAll(' ', '');
  return JSON.stringify(momentsOf(String(value), type.primitive) ?? value);
}

function bytesIn(text: string, { primitive }: TextType): number {
  return primitive === 'hexBinary' ? text.length / 2 : Math.floor((text.replace(/[ =]/g, '').length * 3) / 4);
}

function describe(rule: Rule): string {
  if (rule.facet === 'pattern') return rule.expected;
  if (rule.facet === 'enumeration') return oneOf(rule.values);
  if ('value' in rule) return `${BOUNDS[rule.facet]} ${rule.value}`;
  const amount = counted(rule.count, rule.facet.endsWith('Length') ? 'byte' : 'digit');
  if (rule.facet === 'minLength') return `at least ${amount}`;
  return rule.facet === 'fractionDigits' ? `at most ${amount} after the point` : `at most ${amount}`;
}
