import { NIL_MARK } from '../../decode/binding.js';
import { parseValue, type Spelling } from '../../xml/lexical.js';
import {
  type Child,
  type ComplexType,
  canBeNull,
  type Field,
  fieldsOf,
  isList,
  type Model,
  type Need,
  type SimpleType,
  type Type,
  typesBelow,
} from '../model.js';
import { ANY_ATTRIBUTES, ANY_TYPE } from '../xsd/built-in.js';
import { NOTICE } from './banner.js';

type JsonSchema = Record<string, unknown>;

/** The JSON Schema of the typed tree. */
export function emitJsonSchema({ documentation, roots, types }: Model): string {
  const definitions = types.map((type) => [
    type.identifier,
    { description: type.documentation, ...(type.form === 'simple' ? simple(type) : complex(type)) },
  ]);
  // The global element that leads to the most types: one that is merely a field of another never does.
  const [root] = roots.toSorted((a, b) => typesBelow([b.type]).size - typesBelow([a.type]).size);
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: NOTICE,
    description: documentation || undefined,
    allOf: root && [oneValue(root)],
    definitions: Object.fromEntries(definitions),
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}

export function reference({ identifier }: Type): { $ref: string } {
  return { $ref: `#/definitions/${encodeURIComponent(identifier)}` };
}

function simple(simpleType: SimpleType): JsonSchema {
  const {
    kind,
    nullable,
    members = [],
    facets: { patterns, ...facets },
  } = simpleType;
  if (kind === 'any') return kept(simpleType);
  if (kind === 'union') return { anyOf: members.map(reference) };
  if (kind === 'list') return { type: 'array', items: members.map(reference)[0], ...facets };
  const type = kind === 'decimal' || kind === 'double' ? 'number' : kind;
  return {
    type: nullable ? [type, 'null'] : type,
    ...facets,
    allOf: patterns?.map(({ source }) => ({ pattern: source })),
  };
}

function kept(type: SimpleType): JsonSchema {
  const attributes = { type: 'object', additionalProperties: { type: 'string' } };
  if (type === ANY_ATTRIBUTES) return attributes;
  return {
    type: type === ANY_TYPE ? ['string', 'object'] : 'object',
    properties: { name: { type: 'string' }, attributes, nodes: { type: 'array', items: reference(ANY_TYPE) } },
    required: ['name', 'attributes', 'nodes'],
    additionalProperties: false,
  };
}

function complex(type: ComplexType): JsonSchema {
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

function property(field: Field | Child): JsonSchema {
  const { type, documentation: description } = field;
  const isScalar = type.form === 'simple' && !type.members && type.kind !== 'any';
  const item = {
    default: field.default !== undefined && isScalar ? parseValue(field.default, type as Spelling) : undefined,
    ...oneValue(field),
  };
  if (!isList(field)) return { description, ...item };
  const minItems = field.isRequired || field.min > 1 ? field.min : undefined;
  return { description, type: 'array', items: item, minItems, maxItems: field.max < Infinity ? field.max : undefined };
}

function oneValue(field: Field): JsonSchema {
  const value = (field.variants ?? []).reduce<JsonSchema>((otherwise, [mark, variant]) => {
    const marked =
      mark === NIL_MARK ? { required: [mark] } : { required: ['$type'], properties: { $type: { const: mark } } };
    // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword.
    return { if: { type: 'object', ...marked }, then: reference(variant), else: otherwise };
  }, reference(field.type));
  return canBeNull(field) ? { if: { type: 'null' }, else: value } : value;
}

function need({ when, anyOf }: Need): JsonSchema {
  const rule = anyOf.length > 0 ? { anyOf: anyOf.map(({ key }) => ({ required: [key] })) } : { not: {} };
  return when ? { dependencies: { [when.key]: rule } } : rule;
}

/** Stated in one direction only, so that one clash gives one error. `oneOf` would give several vague ones. */
function exclusion(child: Child, { children }: ComplexType): JsonSchema[] {
  const later = child.excludes.filter((other) => children.indexOf(other) > children.indexOf(child));
  if (later.length === 0) return [];
  return [{ dependencies: { [child.key]: { properties: Object.fromEntries(later.map(({ key }) => [key, false])) } } }];
}
