import { NIL_MARK } from '../../decode/binding.js';
import { ORDER_KEY } from '../../decode/order.js';
import { parseValue, type Spelling } from '../../xml/lexical.js';
import {
  type Child,
  type ComplexType,
  canBeNull,
  isList,
  type Model,
  type Need,
  orderedKeysOf,
  type Property,
  propertiesOf,
  type SimpleType,
  type Type,
} from '../model.js';
import { ANY_ATTRIBUTES, ANY_TYPE } from '../xsd/built-in.js';
import { NOTICE } from './banner.js';

type JsonSchema = Record<string, unknown>;

/** The JSON Schema of the typed tree of any root. */
export function emitJsonSchema({ documentation, roots, types }: Model): string {
  const definitions = types.map((type) => [
    type.identifier,
    { description: type.documentation, ...(type.form === 'simple' ? simple(type) : complex(type)) },
  ]);
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: NOTICE,
    description: documentation || undefined,
    allOf: anyRoot(roots),
    definitions: Object.fromEntries(definitions),
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}

function anyRoot(roots: Property[]): JsonSchema[] | undefined {
  const values = roots.map(oneValue);
  if (values.length === 0) return undefined;
  return values.length === 1 ? values : [{ anyOf: values }];
}

export function reference({ identifier }: Type): { $ref: string } {
  return { $ref: `#/definitions/${encodeURIComponent(identifier)}` };
}

function simple(simpleType: SimpleType): JsonSchema {
  const { kind, nullable, members = [] } = simpleType;
  const { patterns, ...facets } = simpleType.facets;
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
  const properties = propertiesOf(type);
  const required = properties.filter((property) => property.isRequired).map((property) => property.key);
  const rules = [...type.needs.map(need), ...type.children.flatMap((child) => exclusion(child, type))];
  const ordered = orderedKeysOf(type);
  return {
    type: 'object',
    properties: {
      ...Object.fromEntries(properties.map((property) => [property.key, propertySchema(property)])),
      [ORDER_KEY]: ordered && { type: 'array', items: { enum: ordered } },
    },
    required: required.length > 0 ? required : undefined,
    additionalProperties: false,
    allOf: rules.length > 0 ? rules : undefined,
  };
}

function propertySchema(property: Property | Child): JsonSchema {
  const { type, documentation: description } = property;
  const isScalar = type.form === 'simple' && !type.members && type.kind !== 'any';
  const item = {
    default: property.default !== undefined && isScalar ? parseValue(property.default, type as Spelling) : undefined,
    ...oneValue(property),
  };
  if (!isList(property)) return { description, ...item };
  const minItems = property.isRequired || property.min > 1 ? property.min : undefined;
  return {
    description,
    type: 'array',
    items: item,
    minItems,
    maxItems: property.max < Infinity ? property.max : undefined,
  };
}

function oneValue(property: Property): JsonSchema {
  let value: JsonSchema = reference(property.type);
  for (const [mark, variant] of property.variants ?? []) {
    const marked =
      mark === NIL_MARK ? { required: [mark] } : { required: ['$type'], properties: { $type: { const: mark } } };
    // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword.
    value = { if: { type: 'object', ...marked }, then: reference(variant), else: value };
  }
  return canBeNull(property) ? { if: { type: 'null' }, else: value } : value;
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
