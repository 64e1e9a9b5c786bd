// A stand-in for Windows, to be loaded with --require on Linux. It follows Node's bug reports, and not a real run.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { resolve } = require('node:path');

const absolute = (path) => resolve(String(path));
const setPlatform = (value) => Object.defineProperty(process, 'platform', { value });

/** Only the code that meets it is told that this is Windows, since esbuild and tsc must find their programs for Linux. */
function failure(code, call, path) {
  setPlatform('win32');
  queueMicrotask(() => setPlatform('linux'));
  return Object.assign(new Error(`${code}: ${call} '${path}'`), { code });
}

function targetOf(descriptor) {
  try {
    return fs.readlinkSync(`/proc/self/fd/${descriptor}`);
  } catch {
    return '';
  }
}

const openFiles = () => fs.readdirSync('/proc/self/fd').map(targetOf);

function replace(name, standIn) {
  const original = fs[name];
  fs[name] = (...args) => standIn(() => original(...args), ...args);
}

// A folder is neither removed nor renamed while a file in it is open, also one that has lost its name.
for (const name of ['rmSync', 'rmdirSync', 'renameSync']) {
  replace(name, (original, path) => {
    if (openFiles().some((file) => file.startsWith(`${absolute(path)}/`))) throw failure('ENOTEMPTY', name, path);
    return original();
  });
}

// No file takes the place of one that is open.
replace('renameSync', (original, _, to) => {
  if (openFiles().includes(absolute(to))) throw failure(process.env.REFUSAL ?? 'EPERM', 'rename', to);
  return original();
});

// A virus scanner holds whatever is to be renamed, for $SCANNED_FOR tries.
let refused = 0;
replace('renameSync', (original, from) => {
  refused++;
  if (refused <= Number(process.env.SCANNED_FOR)) throw failure(process.env.REFUSAL ?? 'EPERM', 'rename', from);
  refused = 0;
  return original();
});

// From Node 23.0 to 24.13.0, these do nothing where a path is not ASCII.
for (const name of ['rmSync', 'cpSync']) {
  replace(name, (original, path) => (/[^ -~]/.test(absolute(path)) ? undefined : original()));
}

syncBuiltinESMExports();
