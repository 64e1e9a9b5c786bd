import { printable } from './printable.js';

export type IssueCode =
  | 'unreadable'
  | 'encoding'
  | 'malformed'
  | 'limit'
  | 'wrong-document'
  | 'no-item'
  | 'many-items'
  | 'invalid-value'
  | 'missing'
  | 'repeated'
  | 'unknown-name'
  | 'wrong-case'
  | 'out-of-order'
  | 'stray-text';

/** One thing that is wrong with the input, and where. */
export interface Issue {
  code: IssueCode;
  severity: 'error' | 'warning';
  /** What was found, what was expected and, where there is one, the way out. */
  message: string;
  /** Such as `/page/itemTooltips/itemTooltip[2]/armor/@armorBonus`; `/` for the document as a whole. */
  path: string;
  /** Counted from 1; 0 where there is no text to point at. */
  line: number;
  /** Counted from 1, in characters; 0 where there is no text to point at. */
  column: number;
  file?: string;
}

/** Drops what only this package's own reports need. */
export function toIssue({ code, severity, message, path, line, column, file }: Issue): Issue {
  const issue: Issue = { code, severity, message, path, line, column };
  if (file !== undefined) issue.file = file;
  return issue;
}

export function isError(issue: Issue): boolean {
  return issue.severity === 'error';
}

/** `file:line:column severity code  message`, on one line that is safe to print. */
export function formatIssue({ file, line, column, severity, code, message }: Issue): string {
  const place = [file, line, column].filter(Boolean).join(':');
  return printable(`${place} ${severity} ${code}  ${message}`.trimStart());
}
