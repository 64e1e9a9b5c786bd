/**
 * In a browser, this takes the place of iconv-lite. Browsers know the double-byte code pages, whose tables are the large
 * ones, but not all single-byte ones. The build defines both lists, with the names that iconv-lite knows.
 */
declare const SINGLE_BYTE: [lastCharacters: string, names: string[]][];
declare const MULTI_BYTE: [label: string, names: string[]][];

function entryFor(list: typeof SINGLE_BYTE, name: string): string | undefined {
  const wanted = name.toLowerCase().replace(/:\d{4}$|[^0-9a-z]/g, '');
  return list.find(([, names]) => names.includes(wanted))?.[0];
}

export function encodingExists(name: string): boolean {
  return (entryFor(SINGLE_BYTE, name) ?? entryFor(MULTI_BYTE, name)) !== undefined;
}

export function decode(bytes: Uint8Array, name: string): string {
  const table = entryFor(SINGLE_BYTE, name);
  if (table === undefined) return new TextDecoder(entryFor(MULTI_BYTE, name)).decode(bytes);
  const codes = Uint16Array.from(bytes, (byte) => table.charCodeAt(byte - (256 - table.length)) || byte);
  return new TextDecoder('utf-16le').decode(codes);
}
