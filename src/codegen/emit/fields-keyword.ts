import { _, type CodeKeywordDefinition } from 'ajv';
import { or } from 'ajv/dist/compile/codegen/index.js';

type Schema = Record<string, unknown>;

/** Keys that share a schema. */
interface Group {
  keys: string[];
  schema: Schema;
}

/**
 * Means what `properties` with `additionalProperties: false` means, but compiles to one loop over the
 * keys that are there. ajv's own code asks for every key that could be: a hundred, where a document has
 * fifteen, in a function that is slow to run and slow for V8 to optimise.
 */
export const fieldsKeyword: CodeKeywordDefinition = {
  keyword: 'fields',
  type: 'object',
  schemaType: 'array',
  error: {
    message: 'must not have additional properties',
    params: ({ params }) => _`{additionalProperty: ${params.key}}`,
  },
  code(context) {
    const { gen, data } = context;
    gen.forIn('key', data, (key) => {
      gen.if(_`${data}[${key}] === undefined`);
      (context.schema as Group[]).forEach(({ keys, schema }, at) => {
        gen.elseIf(or(...keys.map((name) => _`${key} === ${name}`)));
        const place = {
          schemaPath: _`.fields[${at}].schema`,
          errSchemaPath: '#/fields',
          topSchemaRef: context.it.topSchemaRef,
        };
        context.subschema({ schema, ...place, dataProp: keys.length === 1 ? keys[0] : key }, gen.name('valid'));
      });
      gen.else();
      context.error(false, { key });
      gen.endIf();
    });
  },
};

/** Restates a closed object schema with the `fields` keyword, and leaves any other as it is. */
export function withFields({ description: _note, ...whole }: Schema): Schema {
  const { properties, additionalProperties, ...rest } = whole;
  if (additionalProperties !== false) return whole;
  const groups = new Map<string, Group>();
  for (const [key, { description: _note, ...schema }] of Object.entries(properties as Record<string, Schema>)) {
    const group = groups.get(JSON.stringify(schema)) ?? { keys: [], schema };
    group.keys.push(key);
    groups.set(JSON.stringify(schema), group);
  }
  return { ...rest, fields: [...groups.values()] };
}
