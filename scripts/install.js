// Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/**
 * Runs npm with its output on standard error, and ends this process if it fails.
 * @param {string} command
 * @returns {void}
 */
export function npm(command) {
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {[path: string, locked: { version: string, optional?: boolean }]} entry
 * @returns {boolean}
 */
function isInstalled([path, { version, optional }]) {
  if (path === '' || optional) return true;
  const manifest = `${path}/package.json`;
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
}

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
if (!Object.entries(packages).every(isInstalled)) npm('ci --include=dev --ignore-scripts');
