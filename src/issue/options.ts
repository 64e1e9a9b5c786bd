import { ArmoryError } from './armory-error.js';
import { type Issue, isError, toIssue } from './issue.js';

export interface InputOptions {
  /** The encoding of the bytes, in place of the declared one. A byte-order mark outranks it. */
  encoding?: string;
  /** The size of the largest document that is read. 64 MiB by default. */
  maxBytes?: number;
}

export interface ReadOptions extends InputOptions {
  /** Treat `unknown-name`, `wrong-case`, `out-of-order` and `stray-text` as errors. */
  strict?: boolean;
  /** Told of each warning: what was skipped or read leniently. */
  onIssue?: (issue: Issue) => void;
}

/** Throws if there is an error, and tells the caller of the warnings otherwise. */
export function throwOrWarn(issues: Issue[], { onIssue }: ReadOptions): void {
  if (issues.some(isError)) throw new ArmoryError(issues);
  if (onIssue) {
    for (const issue of issues) onIssue(toIssue(issue));
  }
}
