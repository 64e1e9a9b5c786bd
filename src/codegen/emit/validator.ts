import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { MAX_ISSUES } from '../../issue/limits.js';
import { type Model, type Type, typesOf } from '../model.js';
import { BANNER } from './banner.js';
import { fieldsKeyword, withFields } from './fields-keyword.js';
import { emitJsonSchema, reference } from './json-schema.js';

const HELPERS = `function appendErrors(errors, more) {
  for (const error of more) errors.push(error);
  if (errors.length > ${MAX_ISSUES}) throw errors;
  return errors;
}
function countCharacters(text) {
  return Array.from(text).length;
}
function isSame(a, b) {
  return a === b;
}
`;

/** The body of a function that gives ajv's compiled validators. It imports nothing, so it runs without ajv. */
export function toValidatorCode(model: Model): string {
  const types = typesToValidate(model);
  const references = Object.fromEntries(types.map((type, at) => [`type${at}`, `schema${reference(type).$ref}`]));
  const code = withOwnHelpers(standalone.default(ajvFor(model), references));
  const entries = types.map(({ name }, at) => `  [${JSON.stringify(name)}, exports.type${at}],\n`).join('');
  return `const exports = {};${code}\n${HELPERS}return new Map([\n${entries}]);\n`;
}

/** Those at which a check can start: of the global declarations, and of the members of unions. */
function typesToValidate({ roots, attributes, types }: Model): Type[] {
  const found = new Set([...roots, ...attributes].flatMap(typesOf));
  for (const type of types) {
    if (type.form !== 'simple' || type.kind !== 'union') continue;
    for (const member of type.members ?? []) found.add(member);
  }
  return [...found];
}

function ajvFor(model: Model): Ajv {
  const ajv = new Ajv({
    allErrors: true,
    messages: false,
    logger: false,
    keywords: [fieldsKeyword],
    allowUnionTypes: true,
    strictTypes: false,
    validateSchema: false,
    code: { source: true, lines: true },
  });
  const { definitions } = JSON.parse(emitJsonSchema(model));
  for (const name in definitions) definitions[name] = withFields(definitions[name]);
  return ajv.addSchema({ definitions }, 'schema');
}

function withOwnHelpers(ajvCode: string): string {
  const code = ajvCode
    .replace(/^"use strict";/, '')
    // ajv copies all earlier errors for each failing element, which takes quadratic time in a long list.
    .replace(/^(vErrors = vErrors === null \? [\w.]+ : )vErrors\.concat\(/gm, '$1appendErrors(vErrors, ')
    .replace(/^(const func\d+ = )require\("ajv\/dist\/runtime\/ucs2length"\)\.default/gm, '$1countCharacters')
    .replace(/^(const func\d+ = )require\("ajv\/dist\/runtime\/equal"\)\.default/gm, '$1isSame');
  // A newer ajv may spell these otherwise. In a string, the words are the schema's own.
  const withoutStrings = code.replace(/"(?:[^"\\]|\\.)*"/g, '');
  const missed = /\b(concat|require)\(/.exec(withoutStrings);
  if (missed) throw new Error(`ajv's code calls ${missed[1]} in a way that the generator does not know`);
  return code;
}

export function emitValidator(model: Model, runtime: string): string {
  const head = `${BANNER}// ajv writes JavaScript.\n// @ts-nocheck\nimport type { Validators } from '${runtime}';\n`;
  return `${head}\nexport const validators: Validators = (() => {\n${toValidatorCode(model)}})();\n`;
}
