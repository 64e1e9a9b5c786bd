import { createReadStream } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { XmlElement } from '../../src/element/xml-element.js';
import { ArmoryError } from '../../src/issue/armory-error.js';
import { awkwardText, seeded } from '../support/arbitraries.js';
import { collect, thrownBy } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { isWellFormedForLibxml2 } from '../support/libxml2.js';

describe('reading', () => {
  test('gives names, content, lines, children and attributes in order', () => {
    const root = XmlElement.parse(
      Buffer.from('\ufeff<?xml version="1.0"?>\r\n<p z="1" a="2">x<!-- c -->\r\n<b>y</b><i/>z</p>'),
    );
    expect(root).toMatchObject({ name: 'p', content: 'x\nz', line: 2, hasByteOrderMark: true, parent: undefined });
    expect([...root.attributes]).toEqual([
      ['z', '1'],
      ['a', '2'],
    ]);
    expect([...root].map(({ name, line, parent }) => [name, line, parent.name])).toEqual([
      ['b', 3, 'p'],
      ['i', 3, 'p'],
    ]);
    expect(root.nodes.map(String)).toEqual(['x\n', '<b>y</b>', '<i/>', 'z']);
    expect(XmlElement.parse('<b/>').hasByteOrderMark).toBe(false);
  });

  test('each reader takes the number of the first line', async () => {
    const xml = '\n<a>\n<b/></a>';
    const options = { line: 10 };
    const roots = [
      XmlElement.parse(xml, options),
      XmlElement.parseAt(xml, {}, options).element,
      XmlElement.fromFile(`${folderWith({ 'a.xml': xml })}/a.xml`, options),
      await XmlElement.fromStream(Readable.from([xml]), options),
      ...(await collect(XmlElement.readAll(Readable.from([xml]), options))),
    ];
    expect(roots.map((root) => [root.line, root.child('b').line])).toEqual(Array(5).fill([11, 12]));
    expect(XmlElement.parseAt(xml, { line: 20 }, options).element.line).toBe(21);
    expect(thrownBy(() => XmlElement.parse('<a>\n</b></a>', options)).message).toMatch(/^11:1 .* on line 10/);
    expect(() => XmlElement.parse(xml, { line: 0 })).toThrow('line is 0; expected a whole number from 1 up');
  });

  test('from a file, a stream, and a gzipped stream of several', async () => {
    const file = 'fixtures/cases/windows-1251.xml';
    const roots = [
      XmlElement.fromFile(file),
      await XmlElement.fromStream(createReadStream(file, { highWaterMark: 1 })),
    ];
    expect(roots.map((root) => root.children[0].child('itemTooltip').child('name').content)).toEqual(['Шлем', 'Шлем']);
    const several = await collect(XmlElement.readAll(Readable.from([gzipSync('<a/>\n<b/>')])));
    expect(several.map(({ name, line }) => name + line)).toEqual(['a1', 'b2']);
    expect((await XmlElement.fromStream(Readable.from(['<a>', 'é</a>']))).content).toBe('é');
  });

  test('a range, and then the next element', () => {
    const text = 'skip<a>\n</a>\n<b/> <cut';
    const first = XmlElement.parseAt(text, { start: 4, end: 18, line: 10 });
    const second = XmlElement.parseAt(text, first.rest);
    expect([first, second].map(({ element, rest }) => [element.name, element.line, rest.start])).toEqual([
      ['a', 10, 12],
      ['b', 12, 17],
    ]);
    expect(XmlElement.parseAt(text, second.rest)).toBeUndefined();
    expect(thrownBy(() => XmlElement.parseAt(text, { start: 17, line: 12 })).issues).toMatchObject([
      { code: 'malformed', line: 12 },
    ]);
  });

  test('with options', () => {
    const xml = '<A Key="Yes">\n <B> x&nbsp; </B>\n <c> a <d/> b </c></A>';
    const root = XmlElement.parse(xml, { ignoreCase: true, trim: true, entities: { nbsp: '\u00a0&lt;' } });
    expect(root.child('b').content).toBe('x\u00a0&lt;');
    expect(root.getBoolean('KEY', false, { true: 'yes', false: 'no' })).toBe(true);
    expect(String(root.setAttribute('key', 1))).toBe('<A Key="1"><B>x\u00a0&amp;lt;</B><c>a <d/> b</c></A>');
    expect(XmlElement.parse('<A><B/></A>').child('b')).toBeUndefined();
  });

  test.each([
    ['<a><b></a>', {}, 'malformed'],
    ['<a/><b/>', {}, 'malformed'],
    ['<a>&nbsp;</a>', {}, 'malformed'],
    ['<a>'.repeat(65) + '</a>'.repeat(65), {}, 'limit'],
    ['<abc/>', { maxBytes: 5 }, 'limit'],
    [Buffer.from('<a>é</a>', 'latin1'), {}, 'encoding'],
    ['Title\n<a/>', { strict: true }, 'stray-text'],
  ])('refuses %#', (xml, options, code) => {
    const error = thrownBy(() => XmlElement.parse(xml, options));
    expect([error instanceof ArmoryError, error.code]).toEqual([true, code]);
  });

  test('tells of a missing file', async () => {
    expect(thrownBy(() => XmlElement.fromFile('absent.xml')).code).toBe('unreadable');
    await expect(XmlElement.fromStream(createReadStream('absent.xml'))).rejects.toMatchObject({ code: 'unreadable' });
  });

  test("calls a subclass's hooks", () => {
    const completed = [];
    class Guild extends XmlElement {}
    class Sheet extends XmlElement {
      createChild(name) {
        return name === 'guild' ? new Guild(name) : super.createChild(name);
      }
      onComplete() {
        completed.push(`${this.name}:${this.children.length}:${this.getString('n')}`);
      }
    }
    const root = Sheet.parse('<page n="1"><tab n="2"/><guild><member/></guild></page>');
    expect([root, ...root, ...root.child('guild')].map((element) => element.constructor)).toEqual([
      Sheet,
      Sheet,
      Guild,
      Guild,
    ]);
    expect(completed).toEqual(['tab:0:2', 'page:2:1']);
  });
});

describe('attributes', () => {
  const element = XmlElement.parse(
    '\n<a int=" 07 " float="1.5e1" no="0" slot="head" empty="" big="9007199254740993"/>',
  );

  test('are read by type, or give the default', () => {
    expect([
      element.getString('empty', 'x'),
      element.getInteger('int'),
      element.getFloat('float'),
      element.getBoolean('no', true),
    ]).toEqual(['', 7, 15, false]);
    expect([
      element.getString('x'),
      element.getInteger('x', 1),
      element.getFloat('x', 2),
      element.getBoolean('x', true),
    ]).toEqual([undefined, 1, 2, true]);
    expect(['slot', 'int', 'x'].map((name) => element.getMapped(name, { head: 1 }, -1, 'integer'))).toEqual([1, 7, -1]);
  });

  test.each([
    ['float', (name) => element.getInteger(name, 0)],
    ['big', (name) => element.getInteger(name)],
    ['empty', (name) => element.getFloat(name)],
    ['slot', (name) => element.getBoolean(name)],
    ['int', (name) => element.getMapped(name, { head: 1 })],
  ])('a wrong %s throws with its name and line', (name, read) => {
    expect(thrownBy(() => read(name)).message).toMatch(
      new RegExp(`^2:1 error invalid-value  a/@${name} is ".*"; expected`),
    );
  });
});

describe('changing', () => {
  test('builds, moves and removes', () => {
    const [root, first, second] = ['a', 'b', 'c'].map((name) => new XmlElement(name));
    root.addChild(first).addChild(second).setAttribute('x', 1e-7).setAttribute('y', true);
    first.addChild(second);
    root.name = 'r';
    root.content = 'text';
    expect(String(root)).toBe('<r x="0.0000001" y="true">text<b><c/></b></r>');
    expect([
      root.removeChild(second),
      root.removeChild(first),
      root.removeAttribute('x'),
      root.removeAttribute('x'),
    ]).toEqual([false, true, true, false]);
    expect(String(root)).toBe('<r y="true">text</r>');
  });

  test.each([
    [0, '0'],
    [5, '5'],
    [-2.5, '-2.5'],
    [1e-7, '0.0000001'],
  ])('the number %d is written as %s, in content as in an attribute', (number, text) => {
    const armor = XmlElement.parse('<armor>31</armor>');
    armor.content = number;
    expect(armor.content).toBe(text);
    armor.addChild(' ').addChild(number).setAttribute('a', number);
    expect(String(armor)).toBe(`<armor a="${text}">${text} ${text}</armor>`);
  });

  test.each([null, undefined, false, ''])('%j empties the content', (nothing) => {
    const armor = XmlElement.parse('<armor>31<b/></armor>');
    armor.content = nothing;
    expect(String(armor)).toBe('<armor><b/></armor>');
  });

  test.each([
    ['content', true, TypeError, 'the content is a boolean; expected a string or a number'],
    ['content', 0n, TypeError, 'the content is a bigint; expected a string or a number'],
    ['content', ['a'], TypeError, 'the content is an Array; expected a string or a number'],
    ['content', new XmlElement('b'), TypeError, 'XmlElement; expected a string or a number'],
    ['content', Number.NaN, ArmoryError, 'armor is NaN; expected a finite number'],
    ['addChild', null, TypeError, 'the child is null; expected an XmlElement, a string or a number'],
    ['addChild', { name: 'b' }, TypeError, 'the child is an Object; expected an XmlElement, a string or a number'],
    ['addChild', Number.POSITIVE_INFINITY, ArmoryError, 'armor is Infinity; expected a finite number'],
    ['removeChild', 'b', TypeError, 'the child is a string; expected an XmlElement'],
  ])('%s refuses %o, and changes nothing', (member, value, kind, words) => {
    const armor = XmlElement.parse('<armor>31</armor>');
    const error = thrownBy(() => (member === 'content' ? Reflect.set(armor, member, value) : armor[member](value)));
    expect(error).toBeInstanceOf(kind);
    expect(error.message).toContain(words);
    expect(String(armor)).toBe('<armor>31</armor>');
  });

  test.each([
    ['a name', () => new XmlElement('1a'), 'XML name'],
    ["an attribute's name", () => new XmlElement('a').setAttribute('b c', ''), 'XML name'],
    ['a control character', () => new XmlElement('a').addChild('\0'), 'U+0000'],
    ['half a character', () => new XmlElement('a').setAttribute('b', '\ud83d'), 'U+D83D'],
    ['a cycle', (root = XmlElement.parse('<a><b/></a>')) => root.children[0].addChild(root), 'cycle'],
  ])('refuses %s', (_, change, words) => {
    expect(thrownBy(change).message).toContain(words);
  });
});

describe('writing', () => {
  test('neither indents nor trims within xml:space="preserve"', () => {
    const kept = '<p xml:space="preserve"><b><i>a</i> <i> b </i></b> <b/></p>';
    const root = XmlElement.parse(`<r> ${kept}</r>`, { trim: true });
    expect(root.toString({ indent: 2 })).toBe(`<r>\n  ${kept}\n</r>`);
    expect(root.child('p').child('b').toString({ indent: 2 })).toBe('<b><i>a</i> <i> b </i></b>');
  });

  test('indents only where that changes no content', () => {
    const root = XmlElement.parse('<a> <b><c>x</c></b><!-- gone --><p>y<i><u/></i></p><s> </s></a>');
    expect(root.toString({ indent: 2 })).toBe(
      '<a>\n  <b>\n    <c>x</c>\n  </b>\n  <p>y<i><u/></i></p>\n  <s> </s>\n</a>',
    );
  });

  test('to a stream, in pieces', async () => {
    const xml = `<a>${'<b>é</b>'.repeat(20_000)}</a>`;
    const chunks = [];
    await XmlElement.parse(xml).writeTo(
      new Writable({ write: (chunk, _, done) => setImmediate(done, null, chunks.push(chunk)) }),
    );
    expect(chunks.length).toBeGreaterThan(1);
    expect(Buffer.concat(chunks).toString()).toBe(xml);
  });

  test('and reading back gives the same tree', () => {
    const name = fc.constantFrom('a', 'b', 'br', 'x:y', 'Шлем', 'constructor', '__proto__', 'toString', 'a-1.b');
    const { tree } = fc.letrec((tie) => ({
      tree: fc.record({
        name,
        attributes: fc.uniqueArray(fc.tuple(name, awkwardText), { selector: ([key]) => key, maxLength: 3 }),
        nodes: fc.array(fc.oneof({ maxDepth: 3 }, awkwardText, tie('tree')), { maxLength: 4 }),
      }),
    }));
    const build = ({ name, attributes, nodes }) => {
      const element = new XmlElement(name);
      for (const [key, value] of attributes) element.setAttribute(key, value);
      for (const node of nodes) element.addChild(typeof node === 'string' ? node : build(node));
      return element;
    };
    const events = (node) =>
      typeof node === 'string' ? [...node] : [[node.name, ...node.attributes], ...node.nodes.flatMap(events), null];
    const property = fc.property(tree, (plain) => {
      const xml = String(build(plain));
      expect(events(XmlElement.parse(Buffer.from(xml), { strict: true }))).toEqual(events(plain));
      expect(xml.includes('x:y') || isWellFormedForLibxml2(xml)).toBe(true);
    });
    fc.assert(property, seeded(500));
  });
});
