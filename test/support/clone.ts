import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { remove } from '../../src/cli/remove.js';

export const TUNIC = expect.stringContaining('"name":"Valorous Cryptstalker Tunic"');
export const BUILT = { status: 0, stdout: expect.stringMatching(/built dist\/\n$/), stderr: '' };

const ENV = { ...process.env, npm_config_ignore_scripts: 'true', NO_COLOR: '1', ARMORY_CORPUS: undefined };

/**
 * A clone of the last commit for the tests of one file. After each test, all that git knows is put back. It is installed
 * and built first, so that each test can run alone.
 */
export function useClone() {
  const clone = mkdtempSync(join(tmpdir(), "José's [clone] "));
  const optionsFor = (env) => ({ cwd: clone, shell: true, env: { ...ENV, ...env } });
  const shell = (command, env) => spawnSync(command, { ...optionsFor(env), encoding: 'utf8', maxBuffer: 2 ** 28 });

  /** Starts a command in a process group of its own, as a terminal does. */
  function start(command, env) {
    const child = spawn(command, { ...optionsFor(env), detached: true });
    const all = Promise.all([child.stdout.toArray(), child.stderr.toArray(), once(child, 'close')]);
    const ended = all.then(([stdout, stderr, [status]]) => ({
      status,
      stdout: stdout.join(''),
      stderr: stderr.join(''),
    }));
    return { ended, kill: (signal) => process.kill(-child.pid, signal) };
  }

  function edit(file, from, to) {
    const text = readFileSync(join(clone, file), 'utf8');
    expect(text.replace(from, to), `${file}: ${from}`).not.toBe(text);
    writeFileSync(join(clone, file), text.replace(from, to));
  }

  const addLuck = () =>
    edit('schema/armory.xsd', '<xs:all>', '$&<xs:element name="luck" type="xs:int" minOccurs="0"/>');
  const codegen = (env) => shell('npm run -s codegen', env);
  const makeFresh = () => void shell('git clean -d -x --force --quiet');
  const leftovers = () => readdirSync(clone).filter((name) => name.startsWith('.build'));

  beforeAll(() => {
    execFileSync('git', ['clone', '--quiet', resolve('.'), clone]);
    expect(codegen()).toMatchObject({ status: 0 });
  }, 900_000);
  afterEach(() => {
    shell('git checkout --quiet . && git clean -d --force --quiet');
  });
  afterAll(() => remove(clone));
  return { clone, shell, start, edit, addLuck, leftovers, codegen, makeFresh };
}
