import { readFileSync } from 'node:fs';
import { printable } from '../issue/printable.js';
import { Refusal, UsageError } from '../issue/refusal.js';
import { packageFile } from '../package-file.js';
import { readArguments } from './arguments.js';
import { ClosedPipe, write, writeMessage } from './output.js';
import { run } from './run.js';
import { USAGE } from './usage.js';

/** Does what a command line asks, and gives the exit status. */
export async function respond(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (error instanceof ClosedPipe) return 0;
    const hint = error instanceof UsageError ? '\nSee armory-item --help.' : '';
    await writeMessage(`armory-item: ${printable((error as Error).message)}${hint}\n`);
    return error instanceof Refusal ? 2 : 1;
  }
}

async function dispatch(args: string[]): Promise<number> {
  const request = readArguments(args);
  if (typeof request === 'string') {
    await write(process.stdout, request === 'help' ? USAGE : `${version()}\n`);
    return 0;
  }
  if (request.command !== 'codegen') return run(request);
  const { codegen } = await import('./commands/codegen.js');
  return codegen(request.paths[0] as string, { ...request, out: request.out as string });
}

function version(): string {
  const manifest = readFileSync(packageFile('package.json'), 'utf8');
  return JSON.parse(manifest).version;
}
