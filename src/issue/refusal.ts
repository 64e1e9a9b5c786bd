/** What was asked for will not be done, and nothing was changed. The command exits with 2. */
export class Refusal extends Error {
  override name = 'Refusal';
}

/** A refusal that the command's help explains. */
export class UsageError extends Refusal {}
