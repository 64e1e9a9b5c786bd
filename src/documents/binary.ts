/** Bytes as strings of one character each, in which markup can be searched for before the encoding is known. */

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
// A call can take only so many arguments.
const CODES_PER_CALL = 8192;

export function toBinary(bytes: Uint8Array): string {
  // Only ASCII comes out as long as it was and with nothing replaced, and the native decoder is the fastest.
  const text = utf8.decode(bytes);
  return text.length === bytes.length && !text.includes('\ufffd') ? text : fromCodes(bytes);
}

export function fromBinary(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** Keeps a lone surrogate, which a decoder would replace. */
export function fromUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const codes = new Uint16Array(bytes.length >> 1);
  for (let at = 0; at < codes.length; at++) codes[at] = view.getUint16(2 * at, isLittleEndian);
  return fromCodes(codes);
}

/** Holds U+FFFD where the bytes are not UTF-8. */
export function fromUtf8(bytes: Uint8Array): string {
  return utf8.decode(bytes);
}

export function concat(parts: Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0] as Uint8Array;
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let reached = 0;
  for (const part of parts) {
    whole.set(part, reached);
    reached += part.length;
  }
  return whole;
}

function fromCodes(codes: Uint8Array | Uint16Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < codes.length; at += CODES_PER_CALL) {
    pieces.push(Reflect.apply(String.fromCharCode, undefined, codes.subarray(at, at + CODES_PER_CALL)));
  }
  return pieces.join('');
}
