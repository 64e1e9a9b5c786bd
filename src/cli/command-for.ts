import type { PageSchema } from '../armory/schema.js';
import type { Command, Task } from './command.js';
import * as exporting from './commands/export.js';
import * as parse from './commands/parse.js';
import * as show from './commands/show.js';
import * as validate from './commands/validate.js';

const MODULES = { parse, show, export: exporting, validate };

export async function commandFor(task: Task, schema: PageSchema): Promise<Command> {
  return MODULES[task.command as keyof typeof MODULES].createCommand(task, schema);
}
