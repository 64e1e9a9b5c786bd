import { parseValue } from '../../../src/xml/lexical.js';
import {
  type Child,
  type ComplexType,
  type Field,
  fieldsOf,
  isList,
  type Model,
  type Need,
  type SimpleType,
  type Type,
} from '../model.js';
import { NOTICE } from './banner.js';

type Schema = Record<string, unknown>;

/** The JSON Schema of the typed tree, whose root is the schema's first global element. */
function toJsonSchema({ documentation, roots, types }: Model): Schema {
  const definitions = types.map((type) => [
    type.identifier,
    { description: type.documentation, ...(type.form === 'simple' ? simple(type) : complex(type)) },
  ]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: NOTICE,
    description: documentation || undefined,
    allOf: roots[0] && [reference(roots[0].type)],
    definitions: Object.fromEntries(definitions),
  };
}

export function emitJsonSchema(model: Model): string {
  return `${JSON.stringify(toJsonSchema(model), null, 2)}\n`;
}

export function reference({ identifier }: Type): { $ref: string } {
  return { $ref: `#/definitions/${encodeURIComponent(identifier)}` };
}

function simple({ kind, nullable, facets: { patterns, ...facets } }: SimpleType): Schema {
  const type = kind === 'decimal' || kind === 'double' ? 'number' : kind;
  return {
    type: nullable ? [type, 'null'] : type,
    ...facets,
    allOf: patterns?.map(({ javascript }) => ({ pattern: javascript })),
  };
}

function complex(type: ComplexType): Schema {
  const fields = fieldsOf(type);
  const required = fields.filter((field) => field.isRequired).map((field) => field.key);
  const rules = [...type.needs.map(need), ...type.children.flatMap((child) => exclusion(child, type))];
  return {
    type: 'object',
    properties: Object.fromEntries(fields.map((field) => [field.key, property(field)])),
    required: required.length > 0 ? required : undefined,
    additionalProperties: false,
    allOf: rules.length > 0 ? rules : undefined,
  };
}

function property(field: Field | Child): Schema {
  const { type, documentation: description } = field;
  const fallback = field.default !== undefined && type.form === 'simple' ? parseValue(field.default, type) : undefined;
  const item = { default: fallback, ...reference(type) };
  if (!isList(field)) return { description, ...item };
  const minItems = field.isRequired || field.min > 1 ? field.min : undefined;
  return { description, type: 'array', items: item, minItems, maxItems: field.max < Infinity ? field.max : undefined };
}

function need({ when, anyOf }: Need): Schema {
  const rule = { anyOf: anyOf.map(({ key }) => ({ required: [key] })) };
  return when ? { dependencies: { [when.key]: rule } } : rule;
}

/** Stated in one direction only, so that one clash gives one error. `oneOf` would give several vague ones. */
function exclusion(child: Child, { children }: ComplexType): Schema[] {
  const later = child.excludes.filter((other) => children.indexOf(other) > children.indexOf(child));
  if (later.length === 0) return [];
  return [{ dependencies: { [child.key]: { properties: Object.fromEntries(later.map(({ key }) => [key, false])) } } }];
}
