import { setTimeout } from 'node:timers/promises';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { ARMORY } from '../../src/armory/schema.js';
import { splitStream } from '../../src/documents/split.js';
import { XmlElement } from '../../src/element/index.js';
import { decodeItem, validate } from '../../src/index.js';
import { tarOf } from '../support/archives.js';
import { armoryItem } from '../support/command.js';
import { codesOf, DECLARATION, document, placesOf, thrownBy, tooltip } from '../support/documents.js';

const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const messagesOf = (xml, options) => validate(xml, options).map(({ message }) => message);
const named = (name, id) => tooltip(`<name>${name}</name>`, id);

async function* streamOf(chunks) {
  yield* chunks;
}

/** Each document as its line, and its text or else the messages that stand for it. */
async function documentsOf(stream, outline = ARMORY.outline) {
  const found = [];
  for await (const documents of splitStream(stream, {}, outline ?? undefined)) {
    for (const { line, text, faults } of documents) found.push([line, text || faults[0].message]);
  }
  return found;
}

describe('the start of a file', () => {
  test.each(['\xff', '\xfe', '\xef', '\xff\xff', '\xfe\xfe', 'a\xfe', 'a\xff', '\0', '\0a\xfe', '\0\0a', 'a\0'])(
    '%j is no mark of UTF-16 or UTF-32',
    (start) => {
      expect(placesOf(validate(bytesOf(start, `\n${tooltip('<id/>')}`)))).toEqual(['1:1 stray-text', '2:24 repeated']);
    },
  );

  test.each(['utf-32le', 'utf-32be'])('%s is named', (encoding) => {
    expect(messagesOf(iconv.encode(tooltip(), encoding, { addBOM: true }))).toEqual([
      expect.stringContaining('UTF-32'),
    ]);
  });

  test("UTF-8's mark outranks an option that names UTF-16", () => {
    expect(decodeItem(Buffer.from(`\ufeff${named('Шлем')}`), { encoding: 'utf-16le' }).name).toBe('Шлем');
  });

  test.each(['utf-16le', 'utf-16be'])('the option %s reads a file whose start shows no encoding', async (encoding) => {
    const input = iconv.encode(`Шлем\n${named('Шлем')}`, encoding);
    expect(decodeItem(input, { encoding }).name).toBe('Шлем');
    expect((await armoryItem(['parse', '--encoding', encoding, '-'], { input })).stdout).toContain('"name":"Шлем"');
  });

  test('an archive is named as such', () => {
    expect(validate(bytesOf('PK\x03\x04', tooltip()))).toMatchObject([{ code: 'unreadable' }]);
  });

  test('XML that is neither text nor bytes is a mistake of the caller', () => {
    expect(() => validate(5)).toThrow('the XML is a number; expected a string, a Uint8Array or an ArrayBuffer');
  });
});

describe('wherever a stream is cut in two', () => {
  const FILLER = `<!--${' '.repeat(270)}-->`;
  const HIDDEN = '</itemTooltip><itemTooltip>';

  test.each([
    ['a comment', named(`<!--${HIDDEN}-->`)],
    ['CDATA', named('<![CDATA[</itemTooltip><?xml ]]>')],
    ['an instruction', named('<?a </itemTooltip>?>')],
    ['an empty comment beside the end', tooltip('<!---->')],
    ['a tag with a long end', '<itemTooltip a="/>"  ></itemTooltip  >'],
    ['CDATA that ends like a comment', named('<![CDATA[<!--]]>')],
    ['an empty root', '<itemTooltip a="1"  />'],
  ])('%s stays within its document', async (_, xml) => {
    const text = `${xml}\n${tooltip()}`;
    for (let at = 0; at <= text.length; at++) {
      const found = await documentsOf(streamOf([FILLER + text.slice(0, at), text.slice(at)]));
      expect(found, text.slice(0, at)).toEqual([
        [1, xml],
        [2, tooltip()],
      ]);
    }
  });

  test('a root in a comment does not end broken markup', async () => {
    const broken = `</page><!--${tooltip('', 1)}-->`;
    for (let at = 0; at <= broken.length; at++) {
      const found = await documentsOf(streamOf([FILLER + broken.slice(0, at), broken.slice(at) + tooltip()]));
      expect(found.map(([, text]) => text)).toEqual([broken, tooltip()]);
    }
  });

  test('a PHP notice is no root for a reader without a schema', async () => {
    const text = '<br />\n<b>Notice</b>: x <pre>y</pre>\n<a/>';
    for (let at = 0; at <= text.length; at++) {
      const root = await XmlElement.fromStream(streamOf([FILLER + text.slice(0, at), text.slice(at)]));
      expect(root.name, text.slice(0, at)).toBe('a');
    }
  });

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s is read byte by byte', async (encoding) => {
    const bytes = iconv.encode(named('Шлем'), encoding, { addBOM: true });
    expect(await documentsOf(streamOf(Array.from(bytes, (byte) => Uint8Array.of(byte))))).toEqual([[1, named('Шлем')]]);
  });
});

describe('a stream that stays open', () => {
  /** The first element, and how many chunks it took. */
  async function firstOf(chunks) {
    let taken = 0;
    async function* stream() {
      for (const chunk of chunks) {
        taken++;
        yield Buffer.from(chunk);
      }
    }
    for await (const { name } of XmlElement.readAll(stream())) return [name, taken];
  }

  test.each(['<a/><b/>', '\ufeff<a/><b/>', `${'note '.repeat(60)}\n<a/><b/>`])(
    'gives %j without reading on',
    async (text) => {
      expect(await firstOf([text, '<c/>'])).toEqual(['a', 1]);
    },
  );

  test('gives a long document when it pauses, though its buffer has not grown much', async () => {
    let hasEnded = false;
    async function* stream() {
      yield `<a>${'x'.repeat(100_000)}`;
      yield '</a><b/>';
      await setTimeout(30_000, undefined, { ref: false });
      hasEnded = true;
    }
    const { value } = await XmlElement.readAll(stream())[Symbol.asyncIterator]().next();
    expect([value.name, hasEnded]).toEqual(['a', false]);
  });

  test('is closed before the loop that left it goes on', async () => {
    let isClosed = false;
    async function* stream() {
      try {
        yield '<a/><b/>';
        yield '<c/>';
      } finally {
        await setTimeout(5);
        isClosed = true;
      }
    }
    for await (const _ of XmlElement.readAll(stream())) break;
    expect(isClosed).toBe(true);
  });

  test('is not read past a start that cannot be read', async () => {
    const found = await documentsOf(streamOf([bytesOf('PK\x03\x04', ' '.repeat(300)), Buffer.from(tooltip())]));
    expect(found).toEqual([[1, expect.stringContaining('packed as zip')]]);
  });
});

describe('a document past 64 MiB in a stream', () => {
  const MEBIBYTE_LINE = `${'x'.repeat(2 ** 20 - 2)}\r\n`;
  const lines = (count) => Array(count).fill(MEBIBYTE_LINE);

  test('is skipped up to a declaration that comes in pieces, and lines are still counted', async () => {
    // So placed that the skipping stops between the two characters of a line end.
    const chunks = ['<page>', ...lines(65), '\r\n<?xml', ` version="1.0"?>\n${tooltip()}`];
    expect(await documentsOf(streamOf(chunks))).toEqual([
      [1, expect.stringMatching(/larger than 64 MiB.*resumes at the next XML declaration/)],
      [68, tooltip()],
    ]);
  });

  test.each([
    ['ends', [...lines(65), '</page>']],
    ['goes on for as long again', [...lines(130), document()]],
  ])('is the last that is read if it %s', async (_, chunks) => {
    expect(await documentsOf(streamOf([tooltip(), '\n<page>', ...chunks]))).toEqual([
      [1, tooltip()],
      [2, expect.stringMatching(/larger than 64 MiB.*Nothing after it was read/)],
    ]);
  });
});

test('text after the last document is held to maxBytes too', () => {
  expect(codesOf(validate(`${tooltip()}\n${'x'.repeat(200)}`, { maxBytes: 100 }))).toEqual(['limit']);
});

test.each([
  ['a DOCTYPE', '<!DOCTYPE page ['],
  ['an instruction', `${tooltip().replace('</id>', '<?a ')}`],
])('%s that is cut off does not reach into the next document', async (_, cut) => {
  const next = `${DECLARATION}${tooltip('<?b?><name>]></name>')}`;
  const found = await documentsOf(streamOf([cut + next]));
  expect(found.map(([, text]) => text)).toEqual([cut, next.slice(DECLARATION.length)]);
});

test('two runs of stray text are two issues, and a flood of them is a hundred', () => {
  const issuesFor = (count) => placesOf(validate(`${'a<!---->\n'.repeat(count)}${tooltip()}`));
  expect(issuesFor(2)).toEqual(['1:1 stray-text', '2:1 stray-text']);
  expect(issuesFor(150)).toHaveLength(100);
});

test('a bad declaration between two notes has its own place', () => {
  expect(placesOf(validate(`a\n<?xml v?>\nb\n${tooltip()}`))).toEqual([
    '1:1 stray-text',
    '2:1 malformed',
    '3:1 stray-text',
  ]);
});

test('two values after the end of a document are one error', () => {
  expect(codesOf(validate(`${tooltip()}\n<armor>1</armor>\n<icon>a</icon>`))).toEqual(['wrong-document']);
});

test('roots that nest too deep are one document', () => {
  expect(codesOf(validate(`${'<itemTooltip>'.repeat(70)}${'</itemTooltip>'.repeat(70)}`))).toEqual(['limit']);
});

test.each(['<!--<a>-->', '<!--</a>-->', '<![CDATA[<a>]]>', '<![CDATA[</a>]]>', '<?b <a>?>', '<?b </a>?>'])(
  'the tag at the very end of %s is no tag',
  async (section) => {
    const first = `<a>${section}</a>`;
    expect(await documentsOf(streamOf([`${first}\n<a/>`]))).toEqual([
      [1, first],
      [2, '<a/>'],
    ]);
  },
);

test('a tag after words is a root for a reader without a schema', async () => {
  const found = await documentsOf(streamOf(['saved as <a/>\n25<c/>']), null);
  expect(found).toEqual([
    [1, '<a/>'],
    [2, '<c/>'],
  ]);
});

test.each([
  [`<b>Notice</b>: x\n${tooltip()}`, '"Notice: x" stands outside the document; expected only XML'],
  [`<br />\n${tooltip()}`, '"<br />" stands outside the document; expected only XML'],
  ['', 'the input is empty; expected an XML document'],
  ['Fatal error: x', 'the input holds no XML element; expected an XML document. The server wrote "Fatal error: x"'],
  [bytesOf('<!\x01\x02'), /^this is binary data/],
  [bytesOf('</a>\xe9 and more'), /^the bytes here are not UTF-8/],
  [bytesOf('<itemTooltip>\xe9ab'), /^the bytes here are not UTF-8/],
  [bytesOf('<itemTooltip>\xc3'), /^the document ends inside <itemTooltip>/],
  [bytesOf('<itemTooltip>\xe9a'), /^the document ends inside <itemTooltip>/],
  [bytesOf(named('\xe9\x01')), /^the bytes here are not UTF-8/],
  [iconv.encode(`${tooltip()}\n<b>a</b>`, 'utf-16be', { addBOM: true }), /^"a" stands outside/],
  [named('a&#x110000;'), 'the reference "&#x110000;" names no character that XML allows'],
  [named('&amp;<!-- & --></b>'), 'the closing tag is </b>; expected </name>, for the <name> on line 1'],
  [tooltip('<a b="<"/>'), 'a "<" stands where no tag starts; write it as &lt;'],
  [tooltip('<a <'), 'the XML is not well-formed: disallowed character in attribute name'],
  [tooltip('<a ~/>'), 'the XML is not well-formed: disallowed character in attribute name'],
  [tooltip('<a &/>'), 'a bare "&" stands in the text; write it as &amp;'],
])('the one message for %j is %s', (xml, words) => {
  expect(messagesOf(xml)).toEqual([typeof words === 'string' ? words : expect.stringMatching(words)]);
});

test('an element past the limit on depth is pointed at', () => {
  expect(placesOf(validate(`<itemTooltip>${'<a>'.repeat(64)}<b/></itemTooltip>`))).toEqual(['1:203 limit']);
});

test('a line end in the middle of a long attribute is one space', () => {
  for (const length of [2 ** 20 - 9, 2 ** 20 - 8, 2 ** 20 - 7]) {
    const { attributes } = XmlElement.parse(`<a b="\r${'x'.repeat(length)}\r\ny\tz"/>`);
    expect(attributes.get('b').replace(/x+/, 'x')).toBe(' x y z');
  }
});

test('a long tag in a long document is left whole', () => {
  const root = XmlElement.parse(`<a><b c="${'x'.repeat(300_000)}"/>d<!--e-->f</a>`);
  expect([root.child('b').getString('c').length, root.content]).toEqual([300_000, 'df']);
});

test('only xml:space="preserve" keeps an element from being indented', () => {
  const root = XmlElement.parse('<a xml:space="default" b="preserve"><c/></a>');
  expect(root.toString({ indent: 1 })).toBe('<a xml:space="default" b="preserve">\n <c/>\n</a>');
});

test.each(['\xef', 'a\xbb'])('an archive whose first name starts with %j is not taken for XML', (name) => {
  const tar = tarOf({ 'aa.xml': tooltip() }).fill(name, 0, name.length, 'latin1');
  expect(messagesOf(tar)).toEqual([expect.stringContaining('packed as tar')]);
});

test('parseItem stops at a second item', () => {
  const { issues } = thrownBy(() => decodeItem(tooltip() + tooltip() + tooltip('<luck/>')));
  expect(codesOf(issues)).toEqual(['many-items']);
});
