/** The part of XSD 1.0 that the generator understands. Whatever is not listed here is refused. */
export interface Rule {
  attributes: string[];
  children: string[];
}

const rule = (attributes: string, children = ''): Rule => ({
  attributes: attributes.split(' '),
  children: children.split(' '),
});

const OCCURS = 'minOccurs maxOccurs';
const ATTRIBUTES = 'attribute attributeGroup';
const GROUPS = 'all sequence choice group';
const FACETS = 'enumeration pattern minInclusive maxInclusive minExclusive maxExclusive length minLength maxLength';

export const GRAMMAR: ReadonlyMap<string, Rule> = new Map([
  // With no target namespace, the two form defaults change nothing.
  [
    'schema',
    rule(
      'version elementFormDefault attributeFormDefault',
      `include element complexType simpleType group ${ATTRIBUTES}`,
    ),
  ],
  ['include', rule('schemaLocation')],
  ['element', rule(`name ref type default ${OCCURS}`, 'complexType simpleType')],
  ['attribute', rule('name ref type default use', 'simpleType')],
  ['attributeGroup', rule('name ref', ATTRIBUTES)],
  ['complexType', rule('name', `simpleContent ${GROUPS} ${ATTRIBUTES}`)],
  ['simpleContent', rule('', 'extension')],
  ['extension', rule('base', ATTRIBUTES)],
  ['group', rule(`name ref ${OCCURS}`, 'all sequence choice')],
  ['all', rule(OCCURS, 'element')],
  ['sequence', rule(OCCURS, 'element sequence choice group')],
  ['choice', rule(OCCURS, 'element sequence choice group')],
  ['simpleType', rule('name', 'restriction union')],
  ['restriction', rule('base', `simpleType ${FACETS}`)],
  ['union', rule('memberTypes', 'simpleType')],
  ...FACETS.split(' ').map((facet): [string, Rule] => [facet, rule('value')]),
]);
