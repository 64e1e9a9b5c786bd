import { deflateSync } from 'node:zlib';

const byLine = (change) => (xml) => xml.split(/\r?\n/).map(change).join('\n');
const hexOf = (byte) => byte.toString(16).padStart(2, '0');
const eachByte = (xml, spell) => Array.from(Buffer.from(xml), spell).join('');

/** Breaks lines at spaces, so that none is longer than `width` but for one long word. */
const wrapped = (xml, width) =>
  byLine((line) => line.replace(new RegExp(`(?=.{${width + 1}})(.{0,${width - 1}}\\S| *\\S+) +`, 'gy'), '$1\n'))(xml);

function chunked(xml, size) {
  const bytes = Buffer.from(xml);
  const parts = [];
  for (let at = 0; at < bytes.length; at += size) {
    const chunk = bytes.subarray(at, at + size);
    parts.push(Buffer.from(`${chunk.length.toString(16)}\r\n`), chunk, Buffer.from('\r\n'));
  }
  return Buffer.concat([...parts, Buffer.from('0\r\n\r\n')]);
}

const pythonByte = (byte) =>
  ({ 9: '\\t', 10: '\\n', 13: '\\r', 39: "\\'", 92: '\\\\' })[byte] ??
  (byte < 128 ? String.fromCharCode(byte) : `\\x${hexOf(byte)}`);
const caretByte = (byte) => {
  if (byte >= 128) return `M-${caretByte(byte - 128).replace('$\n', '^J')}`;
  return byte === 10 ? '$\n' : byte < 32 ? `^${String.fromCharCode(byte + 64)}` : String.fromCharCode(byte);
};

const quoted = byLine((line) => `> ${line}`);

/** Ways to save a page that leave only notes. */
export const HARMLESS = {
  note: (xml) => `Saved on Monday from C:\\pages, Tom's copy\n${xml}`,
  'an id above': (xml) => `40503\n${xml}`,
  'a PHP notice': (xml) => `<br />\n<b>Notice</b>:  Undefined index: 'a' in <b>C:\\www\\a.php</b><br />\n${xml}`,
  'a code fence': (xml) => `\`\`\`xml\n${xml}\n\`\`\`\n`,
  'HTTP headers': (xml) => `HTTP/1.1 200 OK\r\nContent-Type: text/xml\r\n\r\n${xml}`,
  'a timing line': (xml) => `${xml}\nTook 0.02 s`,
  'a prompt': (xml) => `$ cat a.xml\n${xml.trimEnd()}$ `,
  'a block of YAML': (xml) => `body: |\n${byLine((line) => `  ${line}`)(xml)}`,
  'a tree view': (xml) => xml.replace(/^( *)(<\w[^<]*[^/]>)\r?$/gm, '$1- $2'),
  'a tree view with values on their own lines': (xml) =>
    HARMLESS['a tree view'](xml).replace(/(<(\w+)[^<>]*>)([^<>\n]+)(<\/\2>)/g, '$1\n$3\n$4'),
  "Firefox's tree view": (xml) => xml.replace(/^( *)(<\w[^<]*[^/]>)\r?$/gm, '\u2212\n$1$2'),
};

/** Ways that leave more. `size` is a whole number from 0 up. */
export const HARMFUL = {
  "PHP's serialize": (xml) => `s:${xml.length}:"${xml}";`,
  'no-break spaces': (xml) => xml.replace(/^ +/gm, (spaces) => '\u00a0'.repeat(spaces.length)),
  'a quoted mail': quoted,
  'numbered lines': byLine((line, at) => `${at + 1}:${line}`),
  'a diff that removes it': byLine((line) => `-${line}`),
  'a string in PowerShell': (xml) => `$page = "${xml.replaceAll("'", "`'")}"`,
  'what grep leaves': (xml) => HARMFUL['numbered lines'](xml).replace(/^.*<bonus.*\n/gm, ''),
  "Python's bytes": (xml) => `b'${eachByte(xml, pythonByte)}'`,
  'a string in SQL': (xml) => `INSERT INTO cache VALUES ('${xml.replaceAll("'", "''")}');`,
  'a string in SQL, on lines of its own': (xml) => `INSERT INTO cache VALUES ('\n${xml.replaceAll("'", "''")}\n');`,
  'a string in PHP': (xml) => `$page = '${xml.replaceAll("'", "\\'")}';`,
  'a string in a shell': (xml) => `echo '${xml.replaceAll("'", `'"'"'`)}'`,
  'a string in JSON': (xml) => JSON.stringify({ body: xml }),
  'a cell of CSV': (xml) => `7,"${xml.replaceAll('"', '""')}"`,
  'a format string': (xml) => `printf "${xml.replaceAll('%', '%%')}"`,
  Markdown: (xml) => `# Page\n${xml.replaceAll('_', '\\_')}`,
  RTF: (xml) =>
    `{\\rtf1\\ansi\n${xml.replace(/[\x80-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0)}?`).replaceAll('\n', '\\\n')}}`,
  'a wrapped mail': (xml, size) => `Subject: a page\n\n${wrapped(xml, 72 + (size % 9))}`,
  'a quoted mail, wrapped again': (xml, size) => quoted(wrapped(xml, 30 + (size % 50))),
  'a quoted mail, cut at any letter': (xml, size) =>
    quoted(xml.replace(new RegExp(`.{${20 + (size % 60)}}`, 'gu'), '$&\n')),
  'a terminal': (xml, size) => `$ cat a.xml\n${xml.replace(new RegExp(`.{${70 + (size % 90)}}(?=.)`, 'gu'), '$&\n')}`,
  'a chunked body': (xml, size) => chunked(xml, 100 + size),
  'cat -A': (xml) => eachByte(xml, caretByte),
  'an escaped log line': (xml) =>
    `page=${eachByte(xml, (byte) => (byte < 32 || byte > 127 || byte === 39 ? `%${hexOf(byte)}` : String.fromCharCode(byte)))}`,
  'UTF-8 encoded twice': (xml) => Buffer.from(`\ufeff${xml}`).toString('latin1'),
  'a web page that keeps spaces': (xml) => xml.replaceAll('  ', '\u00a0 '),
  'a compressed body': (xml) => deflateSync(xml),
};
