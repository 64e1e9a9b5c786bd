import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { codegen } from '../src/cli/commands/codegen.js';
import { Refusal } from '../src/issue/refusal.js';
import { GENERATED, rebuild } from './build/rebuild.js';

const { values } = parseArgs({
  options: {
    check: { type: 'boolean', default: false },
    schema: { type: 'string', default: 'schema/armory.xsd' },
    out: { type: 'string', default: GENERATED },
  },
});
const isOurs = resolve(values.out) === resolve(GENERATED);
const builtIn = isOurs ? { runtime: '../src/decode/binding-table.js', root: 'page' } : undefined;
const generate = (): Promise<number> => codegen(values.schema, { ...values, builtIn });

try {
  if (isOurs && !values.check) {
    // An import gets dist/, which would else be missing, or hold the schema as it was.
    await rebuild(generate);
    console.log('built dist/');
  } else {
    process.exitCode = await generate();
  }
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
