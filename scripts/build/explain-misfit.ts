import { entryOf } from '../../src/entry-of.js';
import type { CompilerError } from './tsc.js';

/** The text of the generated types, as they were and as the edited XSD makes them. */
export interface Edit {
  before: string;
  after: string;
}

// How the compiler says that a property, an export or a path is not there.
const ABSENT = [
  /'(?<name>[^']+)' does not exist (?:on|in) type /,
  /has no exported member (?:named )?'(?<name>[^']+)'/,
  /[Tt]ype '"(?<name>[^"]+)"' (?:is not assignable|does not satisfy)/,
];
const REQUIRED = /Property '(?<name>[^']+)' is missing in type .* but required in type '(?<owner>\w+)'/;
const OTHER = `This run also changes the types that the XSD gives. If that is the cause:
Either undo that edit of the XSD, or change the code there to take the new types.`;

/** Says in the XSD's terms what an edit has to do with the compiler's errors, and what to do. */
export function explainMisfit(errors: CompilerError[], edit: Edit): string {
  return explainLacking(errors, edit) ?? explainRequired(errors, edit) ?? OTHER;
}

function explainLacking(errors: CompilerError[], edit: Edit): string | undefined {
  const places = placesBy(errors, (error) => lackingName(error, edit));
  if (places.size === 0) return undefined;
  const lines = Array.from(places, ([name, where]) => `The XSD lacks ${name}, which is used in ${where.join(', ')}.`);
  return `${lines.join('\n')}\nEither put that name back into the XSD, or change the code there to do without it.`;
}

function lackingName({ message }: CompilerError, edit: Edit): string | undefined {
  const { name } = ABSENT.map((pattern) => pattern.exec(message)?.groups).find(Boolean) ?? {};
  const gone = name?.split('/').find((step) => countOf(step, edit.after) < countOf(step, edit.before));
  return gone?.replace('@', '');
}

function explainRequired(errors: CompilerError[], edit: Edit): string | undefined {
  const places = placesBy(errors, ({ message }) => {
    const { name, owner } = REQUIRED.exec(message)?.groups ?? {};
    return isGenerated(owner, edit) ? `${name} in every ${owner}` : undefined;
  });
  if (places.size === 0) return undefined;
  const lines = Array.from(places, ([what, where]) => `The XSD requires ${what}, but ${where.join(', ')} has none.`);
  const optional = 'minOccurs="0" on an element, no use="required" on an attribute';
  return `${lines.join('\n')}\nEither make it optional in the XSD (${optional}), or change the code there to give one.`;
}

/** For each subject that some error is about, the first place in each file. */
function placesBy(
  errors: CompilerError[],
  subjectOf: (error: CompilerError) => string | undefined,
): Map<string, string[]> {
  const places = new Map<string, string[]>();
  for (const error of errors) {
    const subject = subjectOf(error);
    if (subject === undefined) continue;
    const known = entryOf(places, subject, () => []);
    if (!known.some((place) => place.startsWith(`${error.file}:`))) known.push(`${error.file}:${error.line}`);
  }
  return places;
}

function countOf(name: string, types: string): number {
  return types.split(/[^\w@.-]+/).filter((word) => word === name).length;
}

function isGenerated(typeName: string | undefined, { after }: Edit): boolean {
  return after.includes(`interface ${typeName} {`);
}
