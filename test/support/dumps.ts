import { readDump } from '../../src/index.js';
import { codesOf, collect } from './documents.js';

/** For each entry of a dump: its file from `folder` on, the ids of its items, and the codes of its issues. */
export async function outlineOf(folder, path = '', options = {}) {
  const entries = await collect(readDump([`${folder}/${path}`], { jobs: 1, ...options }));
  return entries.map(({ file, items, issues }) =>
    [file.slice(folder.length + 1), ...items.map(({ id }) => id), ...codesOf(issues)].join(' '),
  );
}
