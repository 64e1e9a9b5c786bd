import { workerData } from 'node:worker_threads';
import { serve } from '../dump/serve.js';
import { jobFor } from './task.js';

serve(await jobFor(workerData));
