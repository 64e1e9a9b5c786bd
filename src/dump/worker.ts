import { workerData } from 'node:worker_threads';
import { entryJob } from './entry-job.js';
import { serve } from './serve.js';

serve(entryJob(workerData));
