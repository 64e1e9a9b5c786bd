import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import type { Format } from './format.js';
import { type Card, type Line, TONES } from './line.js';
import { tooltipLines } from './lines.js';

const WIDEST_CARD = 60;
const NARROWEST_CARD = 8;
const FRAME = '│  │'.length;

/** Draws each tooltip in a frame that fits the screen. */
export function terminal(
  screen: { isTTY?: boolean; columns?: number },
  env: NodeJS.ProcessEnv,
): Format<Pick<Card, 'tooltip'>> {
  const columns = screen.columns || Number.parseInt(env.COLUMNS ?? '', 10) || WIDEST_CARD;
  const width = Math.max(NARROWEST_CARD, Math.min(columns, WIDEST_CARD)) - FRAME;
  const wantsColour = env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : screen.isTTY && env.TERM !== 'dumb';
  const inColour = wantsColour && !env.NO_COLOR;
  const rule = '─'.repeat(width + 2);

  function draw(line: Line): string[] {
    return layOut(line, width).map((row) => {
      const padding = ' '.repeat(Math.max(0, width - stringWidth(row)));
      return `│ ${inColour ? paint(row, line) : row}${padding} │\n`;
    });
  }
  return {
    start: '',
    each: ({ tooltip }) => `╭${rule}╮\n${tooltipLines(tooltip).flatMap(draw).join('')}╰${rule}╯\n`,
    end: '',
  };
}

function layOut({ text, right, indent }: Line, width: number): string[] {
  const margin = ' '.repeat(Math.min(indent * 2, Math.floor(width / 2)));
  const room = width - margin.length;
  const wrap = (words: string): string[] => wrapAnsi(words, room, { hard: true }).split('\n');
  const toRight = (row: string, left = ''): string =>
    left + ' '.repeat(Math.max(0, room - stringWidth(left) - stringWidth(row))) + row;

  let rows = wrap(text);
  if (right) {
    const fits = stringWidth(text) + stringWidth(right) < room;
    rows = fits ? [toRight(right, text)] : [...rows, ...wrap(right).map((row) => toRight(row))];
  }
  return rows.map((row) => margin + row);
}

function paint(row: string, { tone, isTitle }: Line): string {
  const { ansi } = TONES[tone];
  const codes: string[] = [];
  if (isTitle) codes.push('1');
  if (ansi) codes.push(`38;5;${ansi}`);
  return codes.length > 0 ? `\x1b[${codes.join(';')}m${row}\x1b[0m` : row;
}
