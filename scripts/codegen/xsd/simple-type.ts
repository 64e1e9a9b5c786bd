import { parseValue } from '../../../src/xml/lexical.js';
import type { Facets, Scalar, SimpleType } from '../model.js';
import { type Construct, required, SchemaError } from './construct.js';
import { translatePattern } from './pattern.js';

/** A simple type without its name. */
export type Values = Pick<SimpleType, 'kind' | 'whiteSpace' | 'nullable' | 'member' | 'facets'>;

const BOUNDS: Partial<Record<string, Exclude<keyof Facets, 'enum' | 'patterns'>[]>> = {
  minInclusive: ['minimum'],
  maxInclusive: ['maximum'],
  minExclusive: ['exclusiveMinimum'],
  maxExclusive: ['exclusiveMaximum'],
  minLength: ['minLength'],
  maxLength: ['maxLength'],
  length: ['minLength', 'maxLength'],
};

export function restrict(base: Values, constraints: Construct[]): Values {
  const facets = { ...base.facets };
  const choices: Scalar[] = [];
  const patterns: Construct[] = [];
  for (const facet of constraints) {
    const isForText = /pattern|length/i.test(facet.kind);
    const fits = base.kind === 'string' ? isForText : !isForText && base.kind !== 'boolean';
    if (base.nullable || !(fits || facet.kind === 'enumeration')) {
      throw new SchemaError(
        facet,
        `xs:${facet.kind} is not supported on ${base.nullable ? 'a union' : `${base.kind} values`}`,
      );
    }
    const text = required(facet, 'value');
    if (facet.kind === 'enumeration') choices.push(readLiteral(text, base, facet));
    if (facet.kind === 'pattern') patterns.push(facet);
    for (const keyword of BOUNDS[facet.kind] ?? []) {
      const bound = Number(readLiteral(text, isForText ? { ...base, kind: 'integer' } : base, facet));
      facets[keyword] = (/min/i.test(keyword) ? Math.max : Math.min)(bound, facets[keyword] ?? bound);
    }
  }
  if (choices.length > 0) facets.enum = [...new Set(choices)];
  if (patterns.length > 0) {
    // The patterns of one restriction are alternatives.
    const xsd = patterns.map((facet) => required(facet, 'value')).join('|');
    facets.patterns = [
      ...(facets.patterns ?? []),
      { xsd, javascript: `^(?:${patterns.map(translatePattern).join('|')})$` },
    ];
  }
  return { kind: base.kind, whiteSpace: base.whiteSpace, nullable: base.nullable, facets };
}

/** The one union that has a plain type in a tree: a number or boolean that may be left empty. */
export function unite(union: Construct, members: Values[]): Values {
  const isEmpty = ({ whiteSpace, facets }: Values) =>
    whiteSpace === 'collapse' && facets.enum?.length === 1 && facets.enum[0] === '';
  const value = members.find((member) => member.kind !== 'string');
  if (!value || members.length !== 2 || !members.some(isEmpty)) {
    throw new SchemaError(union, 'xs:union is not supported, except of a number or boolean with an empty xs:token');
  }
  const facets = value.facets.enum ? { ...value.facets, enum: [...value.facets.enum, null] } : value.facets;
  return {
    kind: value.kind,
    whiteSpace: value.whiteSpace,
    nullable: true,
    member: 'name' in value ? (value as SimpleType) : undefined,
    facets,
  };
}

/** A value that the schema itself spells, as a facet or a default. */
export function readLiteral(text: string, type: Values, construct: Construct): Scalar {
  const value = parseValue(text, type);
  if (typeof value === 'string' && type.kind !== 'string') {
    throw new SchemaError(construct, `"${text}" in xs:${construct.kind} is no ${type.kind} value`);
  }
  return value;
}
