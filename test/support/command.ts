import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const CLI = resolve('dist/cli.js');

/** Runs the built command. */
export function armoryItem(args, { env = {}, cli = CLI, ...options } = {}) {
  const plain = { NO_COLOR: undefined, FORCE_COLOR: undefined, COLUMNS: undefined };
  const settings = { encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...process.env, ...plain, ...env }, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], settings);
  return { status, stdout, stderr };
}

export const jsonLinesOf = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
