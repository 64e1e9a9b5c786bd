import { type Fault, fault } from '../issue/fault.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder; expected a file',
  EACCES: 'permission to read it is denied',
  ELOOP: 'its symbolic links form a loop',
};

export function readFailure(error: unknown, file?: string): Fault<never> {
  const { code = '', message } = error as Error & { code?: string };
  return fault('unreadable', REASONS[code] ?? `it cannot be read: ${message}`, { file });
}
