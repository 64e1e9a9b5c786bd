import { spawnSync } from 'node:child_process';
import { Refusal } from '../../src/issue/refusal.js';

export interface CompilerError {
  file: string;
  line: number;
  /** With the lines that elaborate on it. */
  message: string;
}

const ERROR = /^(.+)\((\d+),\d+\): error TS\d+: (.*(?:\r?\n .*)*)/gm;

/** What `tsc` finds wrong with the source. */
export function typeErrors(): CompilerError[] {
  const { status, stdout, stderr } = spawnSync('tsc --pretty false', { shell: true, encoding: 'utf8' });
  const errors = Array.from(stdout.matchAll(ERROR), ([, file = '', line, message = '']) => ({
    file,
    line: Number(line),
    message,
  }));
  if (status !== 0 && errors.length === 0) throw new Refusal(`tsc failed: ${stdout}${stderr}`.trim());
  return errors;
}
