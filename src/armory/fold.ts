/** Drops what people leave out when they search: case, accents and apostrophes. */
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
