// A stand-in for Windows under Node 20, to be loaded with --require on Linux. Like Windows, it neither removes nor
// renames a folder while a file in it is open, also one that has lost its name.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { resolve } = require('node:path');

function targetOf(descriptor) {
  try {
    return fs.readlinkSync(`/proc/self/fd/${descriptor}`);
  } catch {
    return '';
  }
}

for (const name of ['rmSync', 'rmdirSync', 'renameSync']) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    const open = fs.readdirSync('/proc/self/fd').map(targetOf);
    if (open.some((file) => file.startsWith(`${resolve(String(path))}/`))) {
      throw Object.assign(new Error(`ENOTEMPTY: directory not empty, ${name} '${path}'`), { code: 'ENOTEMPTY' });
    }
    return original(path, ...rest);
  };
}
syncBuiltinESMExports();
