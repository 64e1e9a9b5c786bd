import type { Issue } from './issue.js';

export const CONVERT = 'convert the file to UTF-8 and declare that';

/** The ways out that only some callers have. Messages are worded for the library's options and the command. */
export const OFFERS = {
  raiseLimit: 'raise the limit with the maxBytes option or --max-bytes',
  mendEncoding: `${CONVERT} or, if all files of the run are in one encoding, name it with the encoding option or --encoding`,
  readArchive: 'give the name of its file to readDump or to the command',
  readMany: 'readDump reads many',
} as const;

/** What a caller has in place of each offer that it lacks. */
export type OwnOffers = Partial<Record<keyof typeof OFFERS, string>>;

/** For a reader of XML of any kind, to which readDump is of no use. */
export const WITHOUT_READ_DUMP: OwnOffers = { readArchive: 'unpack it first', readMany: 'Give each on its own' };

export function withOffers<Found extends Issue>(issue: Found, own: OwnOffers): Found {
  let { message } = issue;
  for (const [name, instead] of Object.entries(own)) {
    message = message.replace(OFFERS[name as keyof OwnOffers], instead);
  }
  return { ...issue, message };
}
