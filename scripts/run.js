// Runs one of the scripts that build. This file and set-up/ are plain JavaScript, since nothing may be installed yet.
import { needsNoStack } from './set-up/failure.js';
import { install } from './set-up/install.js';
import { takeTurn } from './set-up/turn.js';

const [script] = process.argv.splice(2, 1);
try {
  await takeTurn();
  await install();
  await import('tsx');
  await import(`./${script}`);
} catch (error) {
  console.error(needsNoStack(error) ? error.message : error);
  process.exitCode = 1;
}
