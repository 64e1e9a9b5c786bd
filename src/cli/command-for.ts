import type { PageSchema } from '../armory/schema.js';
import type { Command, Task } from './command.js';

// Each is loaded only when it runs, and its libraries with it.
const MODULES = {
  parse: () => import('./commands/parse.js'),
  show: () => import('./commands/show.js'),
  export: () => import('./commands/export.js'),
  validate: () => import('./commands/validate.js'),
};

export async function commandFor(task: Task, schema: PageSchema): Promise<Command> {
  const load = MODULES[task.command as keyof typeof MODULES];
  const { createCommand } = await load();
  return createCommand(task, schema);
}
