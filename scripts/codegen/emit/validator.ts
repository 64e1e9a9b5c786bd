import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import type { Model } from '../model.js';
import { BANNER } from './banner.js';
import { fieldsKeyword, withFields } from './fields-keyword.js';
import { emitJsonSchema, reference } from './json-schema.js';

const HELPERS = `
function appendErrors(errors, more) {
  for (const error of more) errors.push(error);
  return errors;
}
function countCharacters(text) {
  return [...text].length;
}
`;

/** ajv's precompiled validator for each root element. It imports nothing, so ajv is not needed at run time. */
export function emitValidator(model: Model): string {
  const ajv = new Ajv({
    allErrors: true,
    messages: false,
    keywords: [fieldsKeyword],
    allowUnionTypes: true,
    strictTypes: false,
    code: { source: true, esm: true, lines: true },
  });
  const { definitions } = JSON.parse(emitJsonSchema(model));
  for (const name in definitions) definitions[name] = withFields(definitions[name]);
  ajv.addSchema({ definitions }, 'schema');
  const exported = Object.fromEntries(
    model.roots.map(({ type }, at) => [`root${at}`, `schema${reference(type).$ref}`]),
  );
  const code = standalone
    .default(ajv, exported)
    // ajv copies all earlier errors for each failing element, which takes quadratic time in a long list.
    .replace(/vErrors\.concat\(/g, 'appendErrors(vErrors, ')
    .replace(/require\("ajv\/dist\/runtime\/ucs2length"\)\.default/g, 'countCharacters');
  if (/= require\(/.test(code)) throw new Error('the validator needs a helper of ajv that is not inlined');
  const entries = model.roots.map(({ name }, at) => `  [${JSON.stringify(name)}, root${at}],\n`).join('');
  return `${BANNER}${code}\n${HELPERS}\nexport const validators = new Map([\n${entries}]);\n`;
}

export function emitValidatorTypes(): string {
  return `${BANNER}
export interface ValidationError {
  instancePath: string;
  schemaPath: string;
  keyword: string;
  params: {
    limit?: number;
    allowedValues?: unknown[];
    missingProperty?: string;
    additionalProperty?: string;
    type?: string | string[];
  };
}

export interface Validator {
  (data: unknown): boolean;
  errors?: ValidationError[] | null;
}

/** By the name of the root element. */
export const validators: ReadonlyMap<string, Validator>;
`;
}
