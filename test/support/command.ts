import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { vi } from 'vitest';
import { respond } from '../../src/cli/respond.js';
import './compile-once.js';
import { remove } from '../../src/cli/remove.js';

export const CLI = resolve('dist/cli.js');

const PLAIN = { NO_COLOR: undefined, FORCE_COLOR: undefined, COLUMNS: undefined };
const PIPE_SIZE = 64 * 1024;

function* chunksOf(input) {
  const bytes = Buffer.from(input);
  for (let at = 0; at < bytes.length; at += PIPE_SIZE) yield bytes.subarray(at, at + PIPE_SIZE);
}

/** Runs the command in this process, which it has to itself until it is done. It uses no worker thread. */
export async function armoryItem(args, { input = '', cwd = '.', env = {} } = {}) {
  const home = process.cwd();
  const folder = mkdtempSync(join(tmpdir(), 'armory-'));
  const toFile = (name) => Object.assign(new PassThrough(), { fd: openSync(join(folder, name), 'w') });
  const stdout = toFile('stdout');
  const stderr = toFile('stderr');
  const streams = { stdin: Readable.from(chunksOf(input)), stdout, stderr };
  const spies = Object.entries(streams).map(([name, stream]) => vi.spyOn(process, name, 'get').mockReturnValue(stream));
  for (const [name, value] of Object.entries({ ...PLAIN, ...env })) vi.stubEnv(name, value);
  process.chdir(cwd);
  try {
    const status = await respond(args);
    const written = (name) => readFileSync(join(folder, name), 'utf8');
    return { status, stdout: written('stdout'), stderr: written('stderr') };
  } finally {
    process.chdir(home);
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
    closeSync(stdout.fd);
    closeSync(stderr.fd);
    remove(folder);
  }
}

/** Starts the built command, for a test whose subject is the process, its threads or the bundle. */
export function armoryItemProcess(args, { env = {}, cli = CLI, ...options } = {}) {
  const settings = { encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...process.env, ...PLAIN, ...env }, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], settings);
  return { status, stdout, stderr };
}

/** The `NODE_OPTIONS` that load a file first. They are split at spaces, but not within double quotes. */
export const preloading = (file) => `--require ${JSON.stringify(resolve(file))}`;

/** An environment in which each worker's first answer is told on standard error. */
export const WATCHING_WORKERS = { NODE_OPTIONS: preloading('test/support/watch-workers.cjs') };

/** As `map`, but each call ends before the next starts. */
export async function inTurn(values, act) {
  const results = [];
  for (const value of values) results.push(await act(value));
  return results;
}

export const jsonLinesOf = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export const namesIn = ({ stdout }) => jsonLinesOf(stdout).map(({ name }) => name);
