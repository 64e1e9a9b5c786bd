import { fold } from '../armory/fold.js';

/** What the search needs of a card. */
export interface Searchable {
  id: string;
  /** As `toSearchText` gives it. */
  find: string;
}

/** The cards that match a search equally well. */
export interface Group<Card> {
  heading: string;
  cards: Card[];
}

// Punctuation parts words, but not in a language such as ru_ru or a number such as 2.60.
const WORD = /[a-z]{2}_[a-z]{1,2}\b|\d+(?:\.\d+)+|[\p{L}\p{N}\p{M}]+|\p{So}/gu;
// Without the lookbehind, a long word would be scanned again from each of its letters.
const HYPHENATED = /(?<!\p{L})\p{L}+(?:-\p{L}+)+/gu;
const LINE_END = '|';

const HEADINGS = {
  exact: 'The id or the exact name',
  name: 'In the name',
  namePart: 'In the name, as part of a word',
  line: 'In one line',
  linePart: 'In one line, as part of a word',
  card: 'Anywhere on the card',
  cardPart: 'Anywhere on the card, as part of a word',
};

function wordsOf(text: string): string[] {
  return fold(text).match(WORD) ?? [];
}

/** The words of a card's lines, of which the first is its name. Each word stands between two spaces. */
export function toSearchText(lines: string[]): string {
  // So that "twohand" finds Two-Hand.
  const joined = (lines.join(' ').match(HYPHENATED) ?? []).map((word) => word.replaceAll('-', ''));
  return [...lines, ...joined].map((line) => ` ${wordsOf(line).join(' ')} ${LINE_END}`).join('');
}

/** Every card that has all the words, the closest first. Within a group, the cards keep their order. */
export function search<Card extends Searchable>(cards: Card[], query: string): Group<Card>[] {
  const parts = wordsOf(query);
  if (parts.length === 0) return cards.length > 0 ? [{ heading: '', cards }] : [];
  const phrase = parts.join(' ');
  const exactName = ` ${phrase} `;
  const wholes = parts.map((word) => ` ${word} `);

  function headingOf({ id, find }: Card): string {
    const name = find.slice(0, find.indexOf(LINE_END));
    if (id === phrase || name === exactName) return HEADINGS.exact;
    if (hasAll(name, parts)) return hasAll(name, wholes) ? HEADINGS.name : HEADINGS.namePart;
    if (hasAllInOneLine(find, wholes)) return HEADINGS.line;
    if (hasAllInOneLine(find, parts)) return HEADINGS.linePart;
    return hasAll(find, wholes) ? HEADINGS.card : HEADINGS.cardPart;
  }

  const groups = new Map(Object.values(HEADINGS).map((heading) => [heading, [] as Card[]]));
  for (const card of cards) {
    if (hasAll(card.find, parts)) groups.get(headingOf(card))?.push(card);
  }
  return Array.from(groups, ([heading, cards]) => ({ heading, cards })).filter(({ cards }) => cards.length > 0);
}

export function countCards(groups: Group<unknown>[]): number {
  return groups.reduce((sum, { cards }) => sum + cards.length, 0);
}

function hasAll(text: string, words: string[]): boolean {
  return words.every((word) => text.includes(word));
}

function hasAllInOneLine(text: string, words: string[]): boolean {
  const [first = ''] = words;
  let at = text.indexOf(first);
  while (at !== -1) {
    const end = text.indexOf(LINE_END, at);
    const line = text.slice(text.lastIndexOf(LINE_END, at) + 1, end);
    if (hasAll(line, words)) return true;
    at = text.indexOf(first, end);
  }
  return false;
}
