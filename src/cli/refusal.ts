/** The command will not do what it was asked, and exits with 2. */
export class Refusal extends Error {}

/** A refusal that the help explains. */
export class UsageError extends Refusal {}
