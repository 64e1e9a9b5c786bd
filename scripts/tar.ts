import { Header } from 'tar/header';
import { Pax } from 'tar/pax';

/** A tar archive of these files, for tests and benchmarks. */
export function tarOf(files: Record<string, string | Uint8Array>): Buffer {
  const entries = Object.entries(files).flatMap(([path, content]) => {
    const body = Buffer.from(content);
    const header = new Header({ path, size: body.length, type: 'File', mode: 0o644 });
    const extended = header.encode() ? [new Pax({ path }).encode()] : [];
    return [...extended, header.block as Buffer, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...entries, Buffer.alloc(1024)]);
}
