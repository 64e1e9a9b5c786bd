import { fold } from '../armory/fold.js';

/** What the search needs of a card. */
export interface Searchable {
  id: string;
  /** As `toSearchText` gives it. */
  find: string;
}

/** How well a card matches. */
interface Rank {
  heading: string;
  /** Whether a word of the search was found only inside a longer one. */
  isPartial: boolean;
}

/** The cards that match a search equally well. */
export interface Group<Card> extends Rank {
  cards: Card[];
}

/** The words of a search, in the forms in which they are looked for. */
interface Words {
  phrase: string;
  parts: string[];
  wholes: string[];
}

// Punctuation parts words, but not in a language such as ru_ru or a number such as 2.60.
const WORD = /[a-z]{2}_[a-z]{1,2}\b|\d+(?:\.\d+)+|[\p{L}\p{N}\p{M}]+|\p{So}/gu;
// Without the lookbehind, a long word would be scanned again from each of its letters.
const HYPHENATED = /(?<!\p{L})\p{L}+(?:-\p{L}+)+/gu;
const SPACED_SLOT = /\b(?:Main|Off) Hand\b/g;
const LINE_END = '|';

// From the best to the worst. A part of a name stands high, since that is what someone who is still typing has.
const RANKS = {
  exact: { heading: 'The id or the exact name', isPartial: false },
  name: { heading: 'In the name', isPartial: false },
  namePart: { heading: 'In the name, as part of a word', isPartial: true },
  line: { heading: 'In one line', isPartial: false },
  card: { heading: 'Anywhere on the card', isPartial: false },
  linePart: { heading: 'In one line, as part of a word', isPartial: true },
  cardPart: { heading: 'Anywhere on the card, as part of a word', isPartial: true },
} satisfies Record<string, Rank>;

function wordsOf(text: string): string[] {
  return fold(text).match(WORD) ?? [];
}

/** The words of a card's lines, of which the first is its name. Each word stands between two spaces. */
export function toSearchText(lines: string[]): string {
  const text = lines.join('\n');
  // So that "twohand" finds Two-Hand, and "offhand" Off Hand.
  const compounds = [HYPHENATED, SPACED_SLOT].flatMap((pattern) => text.match(pattern) ?? []);
  const joined = compounds.map((compound) => compound.replace(/[- ]/g, ''));
  return [...lines, ...joined].map((line) => ` ${wordsOf(line).join(' ')} ${LINE_END}`).join('');
}

/** Every card that has all the words, the closest first. Within a group, the cards keep their order. */
export function search<Card extends Searchable>(cards: Card[], query: string): Group<Card>[] {
  return groupBy(closeness, cards, query);
}

/** The same for cards whose order was chosen: one list of those with the whole words, and one of the rest. */
export function searchInOrder<Card extends Searchable>(cards: Card[], query: string): Group<Card>[] {
  return groupBy(wholeness, cards, query);
}

function groupBy<Card extends Searchable>(
  rankOf: (card: Searchable, words: Words) => Rank,
  cards: Card[],
  query: string,
): Group<Card>[] {
  const parts = wordsOf(query);
  if (parts.length === 0) return cards.length > 0 ? [{ ...RANKS.card, cards }] : [];
  const words = { phrase: parts.join(' '), parts, wholes: parts.map((word) => ` ${word} `) };
  const groups = new Map<Rank, Card[]>(Object.values(RANKS).map((rank) => [rank, []]));
  for (const card of cards) {
    if (hasAll(card.find, parts)) groups.get(rankOf(card, words))?.push(card);
  }
  return Array.from(groups, ([rank, cards]) => ({ ...rank, cards })).filter(({ cards }) => cards.length > 0);
}

function closeness({ id, find }: Searchable, { phrase, parts, wholes }: Words): Rank {
  const name = find.slice(0, find.indexOf(LINE_END));
  if (id === phrase || name.trim() === phrase) return RANKS.exact;
  if (hasAll(name, parts)) return hasAll(name, wholes) ? RANKS.name : RANKS.namePart;
  if (hasAll(find, wholes)) return hasAllInOneLine(find, wholes) ? RANKS.line : RANKS.card;
  return hasAllInOneLine(find, parts) ? RANKS.linePart : RANKS.cardPart;
}

function wholeness({ find }: Searchable, { wholes }: Words): Rank {
  return hasAll(find, wholes) ? RANKS.card : RANKS.cardPart;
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
