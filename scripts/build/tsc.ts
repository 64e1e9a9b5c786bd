import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { Refusal } from '../../src/issue/refusal.js';

export interface CompilerError {
  file: string;
  line: number;
  /** With the lines that elaborate on it. */
  message: string;
}

const TSC = resolve('node_modules/typescript/bin/tsc');
const ERROR = /^(.+)\((\d+),\d+\): error TS\d+: (.*(?:\r?\n .*)*)/gm;

/** Runs the compiler in a project's folder. If it fails, the error has what it printed. */
export async function tsc(project: string, ...args: string[]): Promise<void> {
  try {
    await promisify(execFile)(process.execPath, [TSC, '--pretty', 'false', ...args], { cwd: project });
  } catch (error) {
    const { stdout = '', stderr = '' } = error as { stdout?: string; stderr?: string };
    throw new Refusal(`tsc failed:\n${stdout}${stderr}`.trim());
  }
}

/** What the compiler finds wrong with a project's source. */
export async function typeErrors(project: string): Promise<CompilerError[]> {
  try {
    await tsc(project);
    return [];
  } catch (failure) {
    const matches = [...(failure as Error).message.matchAll(ERROR)];
    if (matches.length === 0) throw failure;
    return matches.map(([, file = '', line, message = '']) => ({ file, line: Number(line), message }));
  }
}
