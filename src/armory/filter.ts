/** Which items are wanted. With both, an item must have one of the ids and match the name. */
export interface Filter {
  ids?: number[];
  /** Words that must all occur in the name, in any order. */
  name?: string;
}

/**
 * Drops what people leave out when they search: case, accents and apostrophes. The HTML page runs this very function.
 */
export function fold(text: string): string {
  const plain: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', ς: 'σ' };
  return text
    .toLowerCase()
    .replace(/['’‘ʼ`´]/g, '')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłς]/g, (letter) => plain[letter] ?? letter)
    .normalize('NFC');
}

/** Makes the test for a tooltip or an item of an item-info page. */
export function matching({ ids, name = '' }: Filter): (item: { id?: unknown; name?: unknown }) => boolean {
  const words = fold(name).split(/\s+/).filter(Boolean);
  return (item) => {
    if (ids && !ids.includes(plainValue(item.id) as number)) return false;
    const text = words.length > 0 ? fold(String(plainValue(item.name) ?? '')) : '';
    return words.every((word) => text.includes(word));
  };
}

/** A schema that gives the element an attribute makes an object of it. */
function plainValue(field: unknown): unknown {
  return (field as { value?: unknown } | null | undefined)?.value ?? field;
}
