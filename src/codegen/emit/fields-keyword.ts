import { _, type Code, type CodeKeywordDefinition, type Name } from 'ajv';
import { entryOf } from '../../entry-of.js';

// Each key of a group adds a level of brackets to its test.
const MOST_KEYS_IN_GROUP = 200;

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
      // Not a chain of else-ifs, which ajv would nest as deep as there are keys.
      gen.if(_`${data}[${key}] === undefined`, () => gen.code(_`continue`));
      for (const [at, { keys, schema }] of (context.schema as Group[]).entries()) {
        gen.if(isOneOf(key, keys), () => {
          const place = {
            schemaPath: _`.fields[${at}].schema`,
            errSchemaPath: '#/fields',
            topSchemaRef: context.it.topSchemaRef,
          };
          context.subschema({ schema, ...place, dataProp: keys.length === 1 ? keys[0] : key }, gen.name('valid'));
          gen.code(_`continue`);
        });
      }
      context.error(false, { key });
    });
  },
};

function isOneOf(key: Name, names: string[]): Code {
  const tests: Code[] = names.map((name) => _`${key} === ${name}`);
  return tests.reduce((earlier, test) => _`(${earlier}) || (${test})`);
}

/** Restates a closed object schema with the `fields` keyword, and leaves any other as it is. */
export function withFields({ description: _note, ...whole }: Schema): Schema {
  const { properties, additionalProperties, ...rest } = whole;
  if (additionalProperties !== false) return whole;
  const groups = new Map<string, Group>();
  const fields = Object.entries(properties as Record<string, Schema>);
  for (const [at, [key, { description: _note, ...schema }]] of fields.entries()) {
    const id = `${Math.floor(at / MOST_KEYS_IN_GROUP)} ${JSON.stringify(schema)}`;
    entryOf(groups, id, () => ({ keys: [], schema })).keys.push(key);
  }
  return { ...rest, fields: [...groups.values()] };
}
