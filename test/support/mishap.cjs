// To be loaded with --require. $MISHAP is "call nth what": at that call of fs on generated/ or dist/, the process gets
// the signal `what`, or the call fails with that code. An nth of * is every call.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

const [call, nth, what] = process.env.MISHAP.split(' ');
const SUBJECTS = { renameSync: /^(generated|dist)$/, rmdirSync: /old-dist/ };
const original = fs[call];
let calls = 0;

fs[call] = (...args) => {
  if (!args.some((path) => SUBJECTS[call].test(String(path)))) return original(...args);
  calls++;
  if (nth !== '*' && calls !== Number(nth)) return original(...args);
  if (!what.startsWith('SIG')) throw Object.assign(new Error(`${what}: ${call} ${args[0]}`), { code: what });
  process.kill(process.pid, what);
  return original(...args);
};
syncBuiltinESMExports();
