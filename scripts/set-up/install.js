import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';

// The flags of an outer npm, such as -s or pack --dry-run, are inherited unless they are undone.
const COMMAND = 'npm ci --include=dev --include=optional --ignore-scripts --no-dry-run --no-global --loglevel=error';
// npm writes this last, so an install that was interrupted lacks it.
const MARK_OF_A_WHOLE_INSTALL = 'node_modules/.package-lock.json';
// Only Linux has two, and on Windows the report can stall.
const LIBC = process.platform === 'linux' && process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl';

export class InstallFailure extends Error {}

/** @typedef {{ version: string, optional?: boolean, os?: string[], cpu?: string[], libc?: string[] }} Locked */

/**
 * Installs what the lock file names for this platform, unless all of that is there.
 * @returns {Promise<void>}
 */
export async function install() {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const needed = Object.entries(packages).filter(([path, locked]) => path !== '' && isNeeded(locked));
  if (existsSync(MARK_OF_A_WHOLE_INSTALL) && needed.every(([path, { version }]) => versionAt(path) === version)) return;

  console.error('Installing the dependencies with npm ci.');
  // npm hands this setting down to scripts as a variable, and then refuses it in that form.
  const variables = Object.entries(process.env).filter(([name]) => !/^npm_config_allow[_-]scripts$/i.test(name));
  const npm = spawn(COMMAND, { shell: true, stdio: ['ignore', 2, 2], env: Object.fromEntries(variables) });
  const [status] = await once(npm, 'exit');
  if (status !== 0)
    throw new InstallFailure('npm ci failed, so nothing was built. Mend what npm says above, and try again.');
}

/**
 * Of the optional packages, those with the programs for this platform are needed.
 * @param {Locked} locked
 * @returns {boolean}
 */
function isNeeded({ optional, os, cpu, libc }) {
  if (!optional) return true;
  if (!os?.includes(process.platform) || !cpu?.includes(process.arch)) return false;
  return !libc || libc.includes(LIBC);
}

/**
 * @param {string} path
 * @returns {string | undefined}
 */
function versionAt(path) {
  try {
    return JSON.parse(readFileSync(`${path}/package.json`, 'utf8')).version;
  } catch {
    return undefined;
  }
}
