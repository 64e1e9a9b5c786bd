import { basename, dirname, join, relative } from 'node:path';
import { vi } from 'vitest';
import * as generator from '../../src/codegen/generate.js';

// Most of a command's time under --schema goes into compiling it, and tests use one schema for many commands.
const { compile } = generator;
const compiled = new Map();

function compileOnce(file, read) {
  const folder = dirname(file);
  const contentOf = (name) => {
    try {
      return Buffer.from(read(join(folder, name))).toString('latin1');
    } catch {
      return undefined;
    }
  };
  const key = `${basename(file)} ${contentOf(basename(file))}`;
  const known = compiled.get(key);
  if (known?.parts.every(([name, content]) => contentOf(name) === content)) return known.code;

  const names = [];
  const code = compile(file, (part) => {
    names.push(relative(folder, part));
    return read(part);
  });
  compiled.set(key, { code, parts: names.map((name) => [name, contentOf(name)]) });
  return code;
}

vi.spyOn(generator, 'compile').mockImplementation(compileOnce);
