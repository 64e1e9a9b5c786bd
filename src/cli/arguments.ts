import { parseArgs } from 'node:util';
import { isKnownEncoding } from '../xml/encoding.js';
import { quote } from '../xml/printable.js';

export class UsageError extends Error {}

export interface Request {
  command: keyof typeof COMMANDS;
  paths: string[];
  format?: string;
  full?: boolean;
  strict?: boolean;
  suggest?: boolean;
  html?: boolean;
  encoding?: string;
  maxBytes?: number;
  jobs?: number;
}

const OPTIONS = {
  format: { type: 'string' },
  full: { type: 'boolean' },
  strict: { type: 'boolean' },
  suggest: { type: 'boolean' },
  html: { type: 'boolean' },
  encoding: { type: 'string' },
  'max-bytes': { type: 'string' },
  jobs: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

const SHARED = ['encoding', 'max-bytes', 'jobs'];
const COMMANDS = {
  parse: { options: [...SHARED, 'format', 'full', 'strict'], formats: ['ndjson', 'json', 'csv'] },
  // It is always strict, but saying so is no mistake.
  validate: { options: [...SHARED, 'format', 'suggest', 'strict'], formats: ['text', 'json'] },
  show: { options: [...SHARED, 'html', 'strict'], formats: [] as string[] },
};

export function readArguments(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = tokenize(args);
  const [name, ...paths] = positionals;
  if (values.help || name === 'help') return 'help';
  if (values.version) return 'version';
  if (name === undefined || !Object.hasOwn(COMMANDS, name)) {
    throw new UsageError(
      `the command is ${name === undefined ? 'missing' : quote(name)}; expected parse, validate or show`,
    );
  }
  const command = name as Request['command'];
  const { options, formats } = COMMANDS[command];
  const { format, full, encoding } = values;

  const foreign = Object.keys(values).find((option) => !options.includes(option));
  if (foreign) throw new UsageError(`${command} has no option --${foreign}`);
  if (format !== undefined && !formats.includes(format)) {
    throw new UsageError(`--format is ${quote(format)}; expected one of ${formats.join(', ')}`);
  }
  if (full && format === 'csv') throw new UsageError('--full gives trees, which CSV cannot hold; use --format json');
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    throw new UsageError(`--encoding is ${quote(encoding)}; expected a name such as utf-8, windows-1252 or euc-kr`);
  }
  if (paths.length === 0) throw new UsageError(`${command} needs a file, a folder, or - for standard input`);
  return {
    ...values,
    command,
    paths,
    maxBytes: count('max-bytes', values['max-bytes']),
    jobs: count('jobs', values.jobs),
  };
}

function tokenize(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // The first sentence names the mistake.
    throw new UsageError((error as Error).message.replace(/\.\s.*/s, ''));
  }
}

function count(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(text))
    throw new UsageError(`--${option} is ${quote(text)}; expected a whole number from 1 up`);
  return Number(text);
}
