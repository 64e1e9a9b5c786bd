import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { document } from './documents.js';
import { folderWith } from './files.js';

export const canMount = spawnSync('unshare', ['--mount', 'mount', '-t', 'tmpfs', 'none', tmpdir()]).status === 0;

/** Has a command write more than fits on a disk of its own. What is left there is listed on standard output. */
export function onSmallDisk(cli, command, out) {
  const script = 'mount -t tmpfs -o size=600k none "$0"; cd "$0"; "$1" "$2" "$3" - --out "$4"; ls -A';
  const args = ['--mount', 'sh', '-c', script, folderWith(), process.execPath, cli, command, out];
  const input = document(`<name>${'a'.repeat(9000)}</name>`).repeat(100);
  return spawnSync('unshare', args, { input, encoding: 'utf8' });
}
