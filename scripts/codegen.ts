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

try {
  process.exitCode = await codegen(values.schema, {
    ...values,
    runtime: isOurs ? '../src/decode/binding-table.js' : undefined,
  });
  // An import gets dist/, which would else be missing, or hold the schema as it was.
  if (isOurs && !values.check) await import('./build.js');
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
