import { fault } from './fault.js';
import { type Issue, toIssue } from './issue.js';
import { MAX_ISSUES, tooManyIssues } from './limits.js';
import type { Position } from './position.js';

/** The issues of one input, document by document, within the limit on their number. */
export class IssueList {
  readonly all: Issue[] = [];
  /** True once a document was turned away. The last issue then says so. */
  isFull = false;

  add({ faults, line, column }: Position & { faults: Issue[] }): void {
    this.isFull = this.all.length > MAX_ISSUES;
    const added = this.isFull ? [fault('limit', tooManyIssues('the input'), { line, column })] : faults;
    for (const each of added) this.all.push(toIssue(each));
  }
}
