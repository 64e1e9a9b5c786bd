import { formatIssue, type Issue, type IssueCode, isError, toIssue } from './issue.js';

/** The one error that bad input causes. */
export class ArmoryError extends Error {
  override readonly name = 'ArmoryError';
  /** The code of the first issue. */
  readonly code: IssueCode;
  /** Everything that was found: first the errors, then the warnings. */
  readonly issues: Issue[];

  constructor(issues: readonly Issue[]) {
    const errors = issues.filter(isError);
    const ordered = [...errors, ...issues.filter((issue) => !isError(issue))].map(toIssue);
    const [first] = ordered;
    if (!first) throw new RangeError('an ArmoryError needs at least one issue');
    super(formatIssue(first) + (ordered.length > 1 ? ` (and ${ordered.length - 1} more in .issues)` : ''));
    this.code = first.code;
    this.issues = ordered;
  }
}
