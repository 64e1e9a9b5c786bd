import { entryOf } from '../../entry-of.js';
import type { Group } from '../search.js';
import { create, first, withCommas } from './dom.js';

/** A card's HTML, and its `data-` attributes as they are spelled there. */
export type Card = Record<'html' | 'id' | 'quality' | 'slot' | 'lang' | 'find' | 'file', string> & { level: number };

const DATA =
  /data-id="(.*?)" data-quality="(.*?)" data-slot="(.*?)" data-level="(.*?)" data-lang="(.*?)" data-find="(.*?)" data-file="(.*?)"/;

/** They wait as text, so that 40,000 of them cost little more than a hundred. */
export const allCards: Card[] = first('noscript').textContent.split('<article').slice(1).map(toCard);

const byId = new Map<string, Card[]>();
for (const card of allCards) entryOf(byId, card.id, () => []).push(card);

function toCard(rest: string): Card {
  const [, id = '', quality = '', slot = '', level = '', lang = '', find = '', file = ''] = DATA.exec(rest) ?? [];
  return { html: `<article${rest}`, id, quality, slot, level: Number.parseFloat(level), lang, find, file };
}

export function drawCards(cards: Card[], section: HTMLElement): void {
  section.innerHTML = cards.map(({ html }) => html).join('');
  for (const [at, card] of cards.entries()) tellApart(card, section.children[at] as HTMLElement);
}

/** A group that stands alone needs none, unless its cards would be taken for true matches. */
export function headingOf({ heading, isPartial, cards }: Group<Card>, groups: Group<Card>[]): HTMLElement[] {
  return groups.length > 1 || isPartial ? [create('h2', `${heading} (${withCommas(cards.length)})`)] : [];
}

/** How the cards of one id and one language differ from each other, and from the rest of that id. */
interface Namesakes {
  count: number;
  hasOtherLanguages: boolean;
  /** How many steps from the end of their paths it takes to tell their files apart. */
  steps: number;
}

const namesakesByKey = new Map<string, Namesakes>();

/** Cards of one id show their language or, where that is not enough, their file. */
function tellApart(card: Card, { dataset: { lang, file = '' }, lastElementChild: footer }: HTMLElement): void {
  const { count, hasOtherLanguages, steps } = entryOf(namesakesByKey, `${card.id} ${card.lang}`, () =>
    namesakesOf(card),
  );
  if (lang && hasOtherLanguages) footer?.append(` · ${lang}`);
  const needsFile = count > 1 || (!lang && hasOtherLanguages);
  if (!needsFile) return;
  footer?.append(` · ${endOf(file, steps)}`);
  footer?.setAttribute('title', file);
}

function namesakesOf({ id, lang }: Card): Namesakes {
  const withId = byId.get(id) ?? [];
  const inLanguage = withId.filter((card) => card.lang === lang);
  const paths = new Set(inLanguage.map(({ file }) => endOf(file.replace(/:\d+$/, ''), Infinity)));
  let steps = 1;
  while (new Set(Array.from(paths, (path) => endOf(path, steps))).size < paths.size) steps++;
  return { count: inLanguage.length, hasOtherLanguages: inLanguage.length < withId.length, steps };
}

function endOf(path: string, steps: number): string {
  return path.split(/[/\\]/).slice(-steps).join('/');
}
