import { InstallFailure } from './install.js';

// Such as ENOENT. Node's codes for a wrong call start with ERR_, and of those only a slip in the flags is no bug.
const PLAIN_CODE = /^[A-Z\d]+$|^ERR_PARSE_ARGS_/;
// esbuild has named the place, also where it compiles for tsx.
const FROM_ESBUILD = /^(Build|Transform) failed with/;

/**
 * Whether the message says all that there is to say. Anything else is a bug, whose stack shows where it is.
 * @param {unknown} error
 * @returns {boolean}
 */
export function needsNoStack(error) {
  if (!(error instanceof Error)) return false;
  const isRefusal = error.name === 'Refusal' || error instanceof InstallFailure;
  return (
    isRefusal || PLAIN_CODE.test(error.code ?? '') || FROM_ESBUILD.test(error.message) || needsNoStack(error.cause)
  );
}
