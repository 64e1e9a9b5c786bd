/** XML Schema's order of dates, times and durations. */

const YEAR = '(?<year>-?\\d{4,})';
const MONTH = '(?<month>\\d\\d)';
const DAY = '(?<day>\\d\\d)';
const TIME = '(?<hours>\\d\\d):(?<minutes>\\d\\d):(?<seconds>[\\d.]+)';

const LAYOUTS = new Map(
  Object.entries({
    dateTime: `${YEAR}-${MONTH}-${DAY}T${TIME}`,
    date: `${YEAR}-${MONTH}-${DAY}`,
    time: TIME,
    gYearMonth: `${YEAR}-${MONTH}`,
    gYear: YEAR,
    gMonthDay: `--${MONTH}-${DAY}`,
    gMonth: `--${MONTH}`,
    gDay: `---${DAY}`,
  }).map(([name, layout]) => [name, new RegExp(`^${layout}(?<zone>Z|[+-]\\d\\d:\\d\\d)?$`)]),
);
const DURATION = /^(-)?P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;

// Months differ in length, so the standard compares durations from these four starts.
const STARTS = [
  [1696, 9],
  [1697, 2],
  [1903, 3],
  [1903, 7],
] as const;
const WIDEST_ZONE = 14 * 3600;

/** A value as seconds: one figure for a date or time, four for a duration. */
interface Moments {
  seconds: number[];
  /** Whether it lacks a time zone. */
  isLocal: boolean;
}

/** Nothing for other text or types. */
export function momentsOf(text: string, primitive = ''): Moments | undefined {
  if (primitive === 'duration') return endsOfDuration(text);
  const parts = LAYOUTS.get(primitive)?.exec(text)?.groups;
  if (!parts) return undefined;
  const { year = 1972, month = 1, day = 1, hours = 0, minutes = 0, seconds = 0, zone = '' } = parts;
  const offset = Number(zone.slice(1, 3)) * 3600 + Number(zone.slice(4)) * 60;
  const local = secondsAt(Number(year), Number(month), Number(day), [hours, minutes, seconds].map(Number));
  return { seconds: [zone[0] === '-' ? local + offset : local - offset], isLocal: zone === '' };
}

function endsOfDuration(text: string): Moments | undefined {
  const match = DURATION.exec(text);
  if (!match) return undefined;
  const [, minus, ...parts] = match;
  const sign = minus ? -1 : 1;
  const [years = 0, months = 0, days = 0, ...time] = parts.map((part) => sign * Number(part ?? 0));
  const seconds = STARTS.map(([year, month]) => secondsAt(year + years, month + months, 1 + days, time));
  return { seconds, isLocal: false };
}

/** -1, 0 or 1; NaN where the standard leaves the order open; nothing where a text is not of the type. */
export function compareMoments(text: string, other: string, primitive?: string): number | undefined {
  const first = momentsOf(text, primitive);
  const second = momentsOf(other, primitive);
  if (!first || !second) return undefined;
  // A time without a zone could be in any.
  const doubts = first.isLocal === second.isLocal ? [0] : [-WIDEST_ZONE, WIDEST_ZONE];
  const orders = first.seconds.flatMap((seconds, at) =>
    doubts.map((doubt) => Math.sign(seconds + doubt - (second.seconds[at] ?? 0))),
  );
  return new Set(orders).size === 1 ? orders[0] : Number.NaN;
}

function secondsAt(year: number, month: number, day: number, [hours = 0, minutes = 0, seconds = 0]: number[]): number {
  // The calendar repeats every 400 years, which keeps any year within what Date can hold.
  const cycles = Math.floor(year / 400);
  const days = Date.UTC(2000 + year - cycles * 400, month - 1) / 86_400_000 + cycles * 146_097 + day;
  return ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
}
