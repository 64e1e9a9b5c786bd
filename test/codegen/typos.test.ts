import { expect, test } from 'vitest';
import { generate } from '../../src/codegen/generate.js';
import { validate } from '../../src/index.js';
import { armoryItem } from '../support/command.js';
import { thrownBy, tooltip } from '../support/documents.js';
import { codecFor, complex, schemaWith } from '../support/schemas.js';

const inAll = (...lines) => `<?xml version="1.0"?>\n${schemaWith(complex(`<xs:all>\n${lines.join('\n')}\n</xs:all>`))}`;
const refusalOf = (xsd) => thrownBy(() => generate('a.xsd', () => xsd)).message;

test.each(['\n', '\r\n'])('a schema with ">" for "/>" names the line of that tag, with %j', (lineEnd) => {
  const xsd = inAll('<xs:element name="a"/>', '<xs:element\nname="b">', '<xs:element name="c"/>');
  expect(refusalOf(xsd.replaceAll('\n', lineEnd))).toBe(
    'a.xsd:7: the closing tag is </xs:all>; expected </xs:element>, for the <xs:element> on line 4. If that holds nothing, end its tag with />',
  );
});

test('a document names it too, counted from the start of its file', () => {
  const issues = validate(`${tooltip()}\n\n<itemTooltip>\n<durability max="5">\n<id>7</id>\n</itemTooltip>`);
  expect(issues).toMatchObject([{ line: 6, message: expect.stringContaining('for the <durability> on line 4. If') }]);
});

test('mismatches that differ only in that line are folded', async () => {
  const { stdout } = await armoryItem(['validate', '-'], { input: `${tooltip('<name></b>')}\n`.repeat(12) });
  expect(stdout).toContain('and 2 more like this (12 times in 1 file)');
});

test.each(['unbounded', '3'])('maxOccurs="%s" in an xs:all is refused with a declaration that works', (most) => {
  const refusal = refusalOf(inAll(`<xs:element name="gem" type="xs:int" maxOccurs="${most}"/>`));
  expect(refusal).toMatch(/^a\.xsd:3: gem has maxOccurs=.*--suggest --write/);
  const [declaration] = /<xs:element.*>/.exec(refusal);
  const { decode } = codecFor('a.xsd', () => inAll(declaration));
  expect(decode('<r><gemList><gem>1</gem><gem>2</gem></gemList></r>')).toEqual({ r: { gemList: { gem: [1, 2] } } });
});
