import { workerData } from 'node:worker_threads';
import { schemaFor } from '../armory/schema.js';
import { serve } from '../dump/serve.js';
import type { Task } from './command.js';
import { commandFor } from './command-for.js';
import { jobFor } from './job.js';

const task: Task = workerData;
const schema = schemaFor(task.schemaCode);
serve(jobFor(task, schema, await commandFor(task, schema)));
