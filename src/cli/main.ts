#!/usr/bin/env node
import { respond } from './respond.js';
import { onSignal } from './signals.js';

// A container's first process ignores a signal that has no handler.
if (process.pid === 1) onSignal(() => {});

process.exitCode = await respond(process.argv.slice(2));
