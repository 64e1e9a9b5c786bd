import { parseArgs } from 'node:util';
import type { Filter } from '../armory/filter.js';
import { fold } from '../armory/fold.js';
import { EXPECTED_LABEL, encodingOf } from '../documents/encoding.js';
import type { InputOptions } from '../issue/options.js';
import { quote } from '../issue/printable.js';
import { UsageError } from '../issue/refusal.js';

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

/** The options as they were given, but for those that are converted. */
export interface Request extends InputOptions, Omit<Parsed['values'], 'id' | 'name' | 'jobs'> {
  command: keyof typeof COMMANDS;
  paths: string[];
  filter?: Filter;
  jobs?: number;
  maxWarnings?: number;
  importExtension?: string;
}

const OPTIONS = {
  format: { type: 'string' },
  full: { type: 'boolean' },
  strict: { type: 'boolean' },
  suggest: { type: 'boolean' },
  write: { type: 'string' },
  html: { type: 'boolean' },
  out: { type: 'string' },
  force: { type: 'boolean' },
  check: { type: 'boolean' },
  'import-extension': { type: 'string' },
  schema: { type: 'string' },
  id: { type: 'string', multiple: true },
  name: { type: 'string', multiple: true },
  encoding: { type: 'string' },
  'max-bytes': { type: 'string' },
  'max-warnings': { type: 'string' },
  jobs: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

export const DATABASE_NAME = /\.(sqlite3?|db)$/i;
const WRITERS_OF_ENDING = new Map([
  ['csv', ['parse', 'export']],
  ['json', ['parse']],
  ['html', ['show']],
]);

// validate is always strict, but saying so is no mistake.
const READING = ['encoding', 'max-bytes', 'jobs', 'strict'];
const FINDING = [...READING, 'id', 'name', 'out', 'force'];
const COMMANDS = {
  parse: { options: [...FINDING, 'schema', 'format', 'full'], formats: ['ndjson', 'json', 'csv'] },
  validate: {
    options: [...READING, 'schema', 'format', 'suggest', 'write', 'max-warnings'],
    formats: ['text', 'json'],
  },
  show: { options: [...FINDING, 'html'], formats: [] as string[] },
  export: { options: [...FINDING, 'schema'], formats: [] as string[] },
  codegen: { options: ['out', 'check', 'import-extension'], formats: [] as string[] },
};

export function readArguments(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = parse(args);
  const [first, ...paths] = positionals;
  if (values.help || first === 'help') return 'help';
  if (values.version) return 'version';
  if (!first || !Object.hasOwn(COMMANDS, first)) {
    const expected = Object.keys(COMMANDS).join(', ');
    throw new UsageError(`the command is ${first ? quote(first) : 'missing'}; expected one of ${expected}`);
  }
  const command = first as Request['command'];
  const foreign = Object.keys(values).find((option) => !COMMANDS[command].options.includes(option));
  if (foreign) throw new UsageError(`${command} has no option --${foreign}`);

  const {
    id,
    name,
    'max-bytes': maxBytes,
    'max-warnings': maxWarnings,
    'import-extension': importExtension,
    jobs,
    ...plain
  } = values;
  if (!/^[jt]s$/.test(importExtension ?? 'js')) {
    throw new UsageError(`--import-extension is ${quote(importExtension ?? '')}; expected js or ts`);
  }
  const request: Request = {
    ...impliedBy(plain.out, command),
    ...plain,
    command,
    importExtension,
    paths,
    filter: filterOf(id, name),
    maxBytes: maxBytes === undefined ? undefined : wholeNumber('max-bytes', maxBytes, 1),
    maxWarnings: maxWarnings === undefined ? undefined : wholeNumber('max-warnings', maxWarnings, 0),
    jobs: jobs === undefined ? undefined : wholeNumber('jobs', jobs, 1),
  };
  const mistake = mistakeIn(request) ?? wrongWriter(request);
  if (mistake) throw new UsageError(mistake);
  return request;
}

/** The format that the name of `--out` asks for. */
function impliedBy(out: string | undefined, command: Request['command']): Pick<Request, 'format' | 'html'> {
  const ending = endingOf(out);
  if (command === 'show') return { html: ending === 'html' || ending === 'htm' };
  return { format: COMMANDS[command].formats.find((format) => format === ending) };
}

function endingOf(name = ''): string {
  return /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
}

/** Where the name of `--out` asks for another command's format, and no flag overrules it. */
function wrongWriter({ command, out, format, html }: Request): string | undefined {
  if (command === 'codegen' || format !== undefined || html) return undefined;
  const ending = endingOf(out);
  const writers = WRITERS_OF_ENDING.get(ending);
  if (!writers || writers.includes(command)) return undefined;
  return `${command} writes no .${ending} file; use ${writers.join(' or ')}`;
}

function filterOf(ids: string[] | undefined, words: string[] | undefined): Filter | undefined {
  if (!ids && !words) return undefined;
  return { ids: ids?.map((text) => wholeNumber('id', text, 0)), name: words?.join(' ') };
}

function mistakeIn({
  command,
  paths,
  format,
  full,
  encoding,
  write,
  suggest,
  out,
  force,
  filter,
}: Request): string | undefined {
  const { formats } = COMMANDS[command];
  if (format !== undefined && !formats.includes(format)) {
    return `--format is ${quote(format)}; expected one of ${formats.join(', ')}`;
  }
  if (full && format === 'csv') return '--full gives trees, which CSV cannot hold; use --format json, or export';
  if (encoding !== undefined && !encodingOf(encoding)) {
    return `--encoding is ${quote(encoding)}; ${EXPECTED_LABEL}. If that name is right, convert the files to UTF-8`;
  }
  if (write !== undefined && !(suggest && write)) return '--write takes a folder, and goes with --suggest';
  if (force && out === undefined) return '--force goes with --out';
  if (out === '' || (out === '-' && command !== 'codegen')) return '--out needs a name to write to';
  const isListing = command === 'parse' || command === 'show';
  if (isListing && DATABASE_NAME.test(out ?? '')) return `${command} writes no database; use export`;
  if (filter?.name !== undefined && fold(filter.name).trim() === '') return '--name needs a word to look for';
  if (command === 'codegen' && (paths.length !== 1 || !out)) {
    return 'codegen needs one XSD file, and --out with a folder';
  }
  return paths.length === 0 ? `${command} needs a file, a folder, or - for standard input` : undefined;
}

function parse(args: string[]): Parsed {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // The first sentence names the mistake.
    throw new UsageError((error as Error).message.replace(/\.\s.*/s, ''));
  }
}

function wholeNumber(option: string, text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`--${option} is ${quote(text)}; expected a whole number from ${least} up`);
}
