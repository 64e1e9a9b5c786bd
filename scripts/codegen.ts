import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { BUILT_IN_SCHEMA } from '../src/cli/clone.js';
import { AS_BUILT_IN, GENERATED } from './build/parts.js';
import { update } from './build/update.js';

const { values } = parseArgs({
  options: {
    check: { type: 'boolean', default: false },
    schema: { type: 'string', default: BUILT_IN_SCHEMA },
    out: { type: 'string', default: GENERATED },
  },
});
const isOurs = resolve(values.out) === resolve(GENERATED);

if (isOurs && !values.check) {
  const written = await update(values.schema);
  for (const file of written ?? []) console.log(`wrote ${file}`);
  console.log(written ? 'built dist/' : `generated/ and dist/ are up to date with ${values.schema}`);
} else {
  const { codegen } = await import('../src/cli/commands/codegen.js');
  process.exitCode = await codegen(values.schema, { ...values, builtIn: isOurs ? AS_BUILT_IN : undefined });
}
