import { crc32, deflateRawSync } from 'node:zlib';

export { tarOf } from '../../scripts/tar.js';

const littleEndian = (...fields) =>
  Buffer.concat(fields.map(([value, size]) => Buffer.from(Uint32Array.of(value).buffer, 0, size)));

/** `quirks` gives an entry, by its name, other `flags`, another `method`, a wrong `sum` or a Unix `mode`. */
export function zipOf(files, quirks = {}) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const name = Buffer.from(path, quirks[path]?.encoding);
    const body = Buffer.from(content);
    const { flags = 0, method = 8, sum = crc32(body), mode = 0 } = quirks[path] ?? {};
    const data = method === 8 ? deflateRawSync(body) : body;
    const shared = littleEndian(
      [20, 2],
      [flags, 2],
      [method, 2],
      [0, 4],
      [sum, 4],
      [data.length, 4],
      [body.length, 4],
      [name.length, 2],
      [0, 2],
    );
    entries.push(Buffer.concat([Buffer.from('PK\x03\x04'), shared, name, data]));
    directory.push(
      Buffer.from('PK\x01\x02\x14\0'),
      shared,
      Buffer.alloc(8),
      littleEndian([mode, 2], [offset, 4]),
      name,
    );
    offset += entries.at(-1).length;
  }
  const sizes = littleEndian(
    [0, 4],
    [entries.length, 2],
    [entries.length, 2],
    [Buffer.concat(directory).length, 4],
    [offset, 4],
    [0, 2],
  );
  return Buffer.concat([...entries, ...directory, Buffer.from('PK\x05\x06'), sizes]);
}

/** The same archive with the end records of zip64, whose old record then holds no number. */
export function asZip64(zip, disk = 0) {
  const end = zip.length - 22;
  const wide = (...values) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);
  const count = zip.readUInt16LE(end + 10);
  return Buffer.concat([
    zip.subarray(0, end),
    Buffer.from('PK\x06\x06'),
    wide(44),
    littleEndian([45, 2], [45, 2], [disk, 4], [disk, 4]),
    wide(count, count, zip.readUInt32LE(end + 12), zip.readUInt32LE(end + 16)),
    Buffer.from('PK\x06\x07\0\0\0\0'),
    wide(end),
    littleEndian([1, 4]),
    Buffer.from('PK\x05\x06\0\0\0\0'),
    Buffer.alloc(12, 0xff),
    Buffer.alloc(2),
  ]);
}

export function withComment(zip, comment) {
  return Buffer.concat([zip.subarray(0, -2), littleEndian([comment.length, 2]), Buffer.from(comment, 'latin1')]);
}
