import type { ItemTooltip } from '../../generated/types.js';
import { printable } from '../issue/printable.js';

/** The colour of each tone, for a page and from a terminal's 256. Where there is none, the text's own stays. */
export const TONES = {
  plain: { css: '#ffffff', ansi: undefined },
  effect: { css: '#1eff00', ansi: 40 },
  gold: { css: '#ffd100', ansi: 178 },
  muted: { css: '#9d9d9d', ansi: 245 },
  poor: { css: '#9d9d9d', ansi: 245 },
  common: { css: '#ffffff', ansi: undefined },
  uncommon: { css: '#1eff00', ansi: 40 },
  rare: { css: '#2b8fff', ansi: 33 },
  epic: { css: '#b965f5', ansi: 135 },
  legendary: { css: '#ff8000', ansi: 208 },
  artifact: { css: '#ff8000', ansi: 208 },
  heirloom: { css: '#e6cc80', ansi: 179 },
  red: { css: '#ff6161', ansi: 203 },
  yellow: { css: '#f5e642', ansi: 184 },
  blue: { css: '#5ca8ff', ansi: 75 },
  meta: { css: '#b5d8e0', ansi: 109 },
} as const;

export type Tone = keyof typeof TONES;

/** A tooltip to draw, and where it comes from. */
export interface Card {
  tooltip: ItemTooltip;
  file: string;
  line: number;
  lang?: string;
}

/** One line of a tooltip, however it is drawn. Its text holds no control character. */
export interface Line {
  /** Empty for a gap. */
  text: string;
  /** Set against the right edge. */
  right?: string;
  tone: Tone;
  isTitle?: boolean;
  indent: number;
}

export const GAP: Line = { text: '', tone: 'plain', indent: 0 };

/** The lines of a text; none where there is nothing to say. */
export function toLines(text: string | 0 | false | null | undefined, tone: Tone = 'plain', right?: string): Line[] {
  const [first = '', ...rest] = (text || '').split('\n').map(clean).filter(Boolean);
  if (!first && !right?.trim()) return [];
  return [
    { text: first, right: right && clean(right), tone, indent: 0 },
    ...rest.map((more) => ({ text: more, tone, indent: 0 })),
  ];
}

export function indented(lines: Line[]): Line[] {
  return lines.map((line) => ({ ...line, indent: line.indent + 1 }));
}

/** Sets a block apart from what stands above it, if it has anything to say. */
export function afterGap(lines: Line[]): Line[] {
  return lines.length > 0 ? [GAP, ...lines] : [];
}

function clean(text: string): string {
  return printable(text.trim().replace(/[ \t\r\n]+/g, ' '));
}
