// Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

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
if (!Object.entries(packages).every(isInstalled)) {
  // The flags of an outer npm, such as pack --dry-run, are inherited unless they are undone.
  const command = 'npm ci --include=dev --ignore-scripts --no-dry-run --no-global';
  process.exitCode = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
