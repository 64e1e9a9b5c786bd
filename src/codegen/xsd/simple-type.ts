import type { Rule } from '../../decode/binding-table.js';
import { parseValue, type Spelling } from '../../xml/lexical.js';
import type { Facets, Scalar, SimpleType, ValueSpace } from '../model.js';
import { type Construct, required, SchemaError } from './construct.js';
import { translatePattern } from './pattern.js';

const NUMBER_BOUNDS = {
  minInclusive: 'minimum',
  maxInclusive: 'maximum',
  minExclusive: 'exclusiveMinimum',
  maxExclusive: 'exclusiveMaximum',
} as const;

/** A type with further facets. Each goes to the JSON Schema where that can state it, and becomes a rule otherwise. */
export function restrict(base: ValueSpace, constraints: Construct[]): ValueSpace {
  const { kind, nullable } = base;
  const values: ValueSpace = { ...base, facets: { ...base.facets } };
  const ofKind = (wanted: string): Construct[] => constraints.filter((facet) => facet.kind === wanted);
  const [first] = constraints;
  if (first && nullable) {
    throw new SchemaError(first, `xs:${first.kind} is not supported on a union with the empty token`);
  }

  for (const facet of constraints) addBound(values, facet, required(facet, 'value').trim());
  const contradiction = first && contradictionIn(values, base);
  if (contradiction) throw new SchemaError(first, `the schema is not valid: ${contradiction}`);
  const choices = ofKind('enumeration');
  const patterns = ofKind('pattern');
  const texts = choices.map((choice) => required(choice, 'value'));
  if (choices[0]) addChoices(values, texts, choices[0]);
  if (patterns[0]) {
    // The patterns of one restriction are alternatives.
    const source = `^(?:${patterns.map(translatePattern).join('|')})$`;
    const expected = `text that matches ${patterns.map((facet) => required(facet, 'value')).join('|')}`;
    if (kind === 'string') values.facets.patterns = [...(base.facets.patterns ?? []), { source, expected }];
    else addRule(values, { facet: 'pattern', source, expected });
  }
  return values;
}

/** A type that takes only the one value of a `fixed`. */
export function restrictToValue(base: ValueSpace, text: string, declaration: Construct): ValueSpace {
  const values = restrict(base, []);
  addChoices(values, [text], declaration);
  return values;
}

function addBound(values: ValueSpace, facet: Construct, text: string): void {
  const { kind } = facet;
  if (kind === 'whiteSpace') values.whiteSpace = text as ValueSpace['whiteSpace'];
  if (kind === 'totalDigits' || kind === 'fractionDigits') addRule(values, { facet: kind, count: Number(text) });
  for (const side of ['min', 'max'] as const) {
    // The standard gives a qualified name no length.
    if ((kind !== 'length' && kind !== `${side}Length`) || values.role === 'QName') continue;
    if (!Number.isSafeInteger(Number(text))) throw new SchemaError(facet, `the length ${text} is not supported`);
    if (values.primitive) addRule(values, { facet: `${side}Length`, count: Number(text) });
    else narrow(values.facets, values.kind === 'list' ? `${side}Items` : `${side}Length`, Number(text));
  }
  if (!(kind in NUMBER_BOUNDS)) return;
  const bound = kind as keyof typeof NUMBER_BOUNDS;
  if (values.primitive) addRule(values, { facet: bound, value: text });
  else narrow(values.facets, NUMBER_BOUNDS[bound], Number(readLiteral(text, values, facet)));
}

/** Those that libxml2 lets pass. */
function contradictionIn({ kind, whiteSpace, facets, rules = [] }: ValueSpace, base: ValueSpace): string | undefined {
  const countsOf = (facet: string): number[] =>
    rules.flatMap((rule) => (rule.facet === facet && 'count' in rule ? rule.count : []));
  const least = Math.max(facets.minLength ?? 0, facets.minItems ?? 0, ...countsOf('minLength'));
  const most = Math.min(facets.maxLength ?? Infinity, facets.maxItems ?? Infinity, ...countsOf('maxLength'));
  if (least > most) return `the length must be at least ${least} and at most ${most}`;
  const lowest = Math.max(facets.minimum ?? -Infinity, facets.exclusiveMinimum ?? -Infinity);
  const highest = Math.min(facets.maximum ?? Infinity, facets.exclusiveMaximum ?? Infinity);
  if (lowest > highest) return `the value must be from ${lowest} up to ${highest}`;
  if (kind === 'integer' && countsOf('fractionDigits').some(Boolean)) return 'a whole number has no fractionDigits';
  const strengths = ['preserve', 'replace', 'collapse'];
  const isWeaker = strengths.indexOf(whiteSpace) < strengths.indexOf(base.whiteSpace);
  return isWeaker ? `xs:whiteSpace cannot go back from ${base.whiteSpace} to ${whiteSpace}` : undefined;
}

function narrow(facets: Facets, keyword: Exclude<keyof Facets, 'enum' | 'patterns'>, bound: number): void {
  const earlier = facets[keyword] ?? bound;
  facets[keyword] = /min/i.test(keyword) ? Math.max(bound, earlier) : Math.min(bound, earlier);
}

function addChoices(values: ValueSpace, texts: string[], construct: Construct): void {
  if (values.members || values.primitive) addRule(values, { facet: 'enumeration', values: texts });
  else values.facets.enum = [...new Set(texts.map((text) => readLiteral(text, values, construct)))];
}

function addRule(values: ValueSpace, rule: Rule): void {
  values.rules = [...(values.rules ?? []), rule];
}

/** The member of a union of a number or boolean with the empty token. Such a union is read as that value or `null`. */
export function findNonEmptyMember<Member extends ValueSpace>(members: Member[]): Member | undefined {
  const isEmpty = ({ kind, whiteSpace, facets }: ValueSpace): boolean =>
    kind === 'string' && whiteSpace === 'collapse' && facets.enum?.length === 1 && facets.enum[0] === '';
  const value = members.find(
    ({ kind, members, rules, nullable }) => kind !== 'string' && !members && !rules && !nullable,
  );
  return members.length === 2 && members.some(isEmpty) ? value : undefined;
}

export function orEmpty(nonEmptyMember: SimpleType): ValueSpace {
  const facets = nonEmptyMember.facets.enum
    ? { ...nonEmptyMember.facets, enum: [...nonEmptyMember.facets.enum, null] }
    : nonEmptyMember.facets;
  return { kind: nonEmptyMember.kind, whiteSpace: nonEmptyMember.whiteSpace, nullable: true, nonEmptyMember, facets };
}

/** A value that the schema itself spells, as a facet or a default. */
export function readLiteral(text: string, type: ValueSpace, construct: Construct): Scalar {
  const value = parseValue(text, type as Spelling);
  if (typeof value === 'string' && type.kind !== 'string') {
    const reason = `"${text}" in xs:${construct.kind} is not supported: no JavaScript number is exactly that`;
    throw new SchemaError(construct, reason);
  }
  return value;
}
