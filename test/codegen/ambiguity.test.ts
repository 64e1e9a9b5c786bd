import { expect, test } from 'vitest';
import { generate } from '../../src/codegen/generate.js';
import { thrownBy } from '../support/documents.js';
import { complex, schemaWith } from '../support/schemas.js';

const optional = (name) => `<xs:element name="${name}" type="xs:int" minOccurs="0"/>`;
const sequence = (...particles) => `<xs:sequence>\n${particles.join('\n')}</xs:sequence>`;
const INCLUDED = schemaWith(`\n\n<xs:group name="G">${sequence(optional('tick'))}</xs:group>`);

test.each([
  [
    'in one group',
    complex(sequence(optional('tick'), optional('b'), optional('tick'))),
    'tick on line 2, tick on line 4',
  ],
  [
    'beside a wildcard',
    complex(sequence(optional('tick'), '<xs:any minOccurs="0"/>')),
    'tick on line 2, xs:any on line 3',
  ],
  [
    'in a group of another file',
    `<xs:include schemaLocation="b.xsd"/>${complex(sequence('<xs:group ref="G"/>', optional('tick')))}`,
    'tick on line 4 of b.xsd, tick on line 3',
  ],
  [
    'in the base',
    `<xs:complexType name="T">${sequence(optional('tick'))}</xs:complexType>
    ${complex(`<xs:complexContent><xs:extension base="T">${sequence(optional('tick'))}</xs:extension></xs:complexContent>`)}`,
    'tick on line 2, tick on line 4',
  ],
  [
    'in a type whose tag has two lines',
    `<xs:complexType\nname="T">${sequence(optional('tick'), optional('tick'))}</xs:complexType>`,
    'tick on line 3, tick on line 4',
  ],
])('a content model that is not determinist names the element: %s', (_, content, names) => {
  const read = (file) => (file === 'b.xsd' ? INCLUDED : schemaWith(content));
  expect(thrownBy(() => generate('a.xsd', read)).message).toContain(`Look at ${names}, and keep only one`);
});
