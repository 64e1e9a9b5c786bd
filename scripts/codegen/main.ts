import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { generate } from './generate.js';
import { SchemaError } from './xsd/construct.js';

const { values } = parseArgs({
  options: {
    check: { type: 'boolean', default: false },
    schema: { type: 'string', default: 'schema/armory.xsd' },
    out: { type: 'string', default: 'generated' },
  },
});

try {
  for (const [name, text] of Object.entries(generate(values.schema, (file) => readFileSync(file)))) {
    const file = join(values.out, name);
    if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
    if (values.check) {
      console.error(`${file} is stale; run npm run codegen`);
      process.exitCode = 1;
    } else {
      mkdirSync(values.out, { recursive: true });
      writeFileSync(file, text);
      console.log(`wrote ${file}`);
    }
  }
  // An import gets dist/, which would else be missing, or hold the schema as it was.
  if (!values.check && resolve(values.out) === resolve('generated')) await import('../build.js');
} catch (error) {
  if (!(error instanceof SchemaError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
