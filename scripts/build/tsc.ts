import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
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
const ERROR = /^(.+?)\((\d+),\d+\): error TS\d+: (.*(?:\r?\n .*)*)/gm;

/** Runs the compiler in a project's folder. If it fails, the error has all that it printed. */
export async function tsc(project: string, ...args: string[]): Promise<string> {
  const options = { cwd: project, maxBuffer: Infinity };
  try {
    const { stdout } = await promisify(execFile)(process.execPath, [TSC, '--pretty', 'false', ...args], options);
    return stdout;
  } catch (error) {
    const { stdout = '', stderr = '', message } = error as Error & { stdout?: string; stderr?: string };
    const printed = `${withCode(stdout, project)}${stderr}`.trim();
    throw new Refusal(printed || message);
  }
}

/** Under each error, the line that it is about. */
function withCode(printed: string, project: string): string {
  return printed.replace(ERROR, (error, file: string, line: string) => {
    const lines = readFileSync(resolve(project, file), 'utf8').split('\n');
    return `${error}\n  | ${lines[Number(line) - 1]?.trim() ?? ''}`;
  });
}

export function errorsIn(printed: string): CompilerError[] {
  const matches = [...printed.matchAll(ERROR)];
  return matches.map(([, file = '', line, message = '']) => ({ file, line: Number(line), message }));
}

/** The files that `src/` imports from other folders of the clone, such as a user's decoder. */
export async function importedFiles(): Promise<string[]> {
  const args = ['--project', 'scripts/build/tsconfig.src.json', '--listFilesOnly', '--explainFiles'];
  // It also lists them after an error of syntax, which is left for the build to report.
  const printed = await tsc('.', ...args).catch((failure: Error) => failure.message);
  const isElsewhere = (path: string): boolean => !/^(src|generated|dist|node_modules|\.\.)\//.test(path);
  return printed.split(/\r?\n/).filter((line) => isElsewhere(line) && existsSync(line));
}
