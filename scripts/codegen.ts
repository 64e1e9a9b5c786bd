import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { codegen } from '../src/cli/commands/codegen.js';
import { Refusal } from '../src/issue/refusal.js';

const { values } = parseArgs({
  options: {
    check: { type: 'boolean', default: false },
    schema: { type: 'string', default: 'schema/armory.xsd' },
    out: { type: 'string', default: 'generated' },
  },
});
const isOurs = resolve(values.out) === resolve('generated');
const builtIn = isOurs ? { runtime: '../src/decode/binding-table.js', root: 'page' } : undefined;

try {
  process.exitCode = await codegen(values.schema, { ...values, builtIn });
  // An import gets dist/, which would else be missing, or hold the schema as it was.
  if (isOurs && !values.check) {
    await import('./build.js');
    console.log('built dist/');
  }
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
