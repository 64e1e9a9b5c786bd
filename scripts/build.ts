import { BUILT_IN_SCHEMA } from '../src/cli/clone.js';
import { update } from './build/update.js';

// Were it to rewrite generated/, an install ahead of the tests would hide that a commit has a stale one.
await update(BUILT_IN_SCHEMA, { keepGenerated: true });
