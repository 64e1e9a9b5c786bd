// To be loaded with --require. A worker that fails only means fewer threads, so the output cannot show that one ran.
const { writeSync } = require('node:fs');

process.on('worker', (worker) => {
  worker.once('message', (steps) => writeSync(2, `A worker answered: ${JSON.stringify(steps)}\n`));
});
