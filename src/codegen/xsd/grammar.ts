/** The part of XSD 1.0 that the generator understands. Whatever is not listed here is refused. */
export interface Allowed {
  attributes: string[];
  children: string[];
}

const allow = (attributes: string, children = ''): Allowed => ({
  attributes: attributes.split(' '),
  children: children.split(' '),
});

const OCCURS = 'minOccurs maxOccurs';
const ATTRIBUTES = 'attribute attributeGroup anyAttribute';
const GROUPS = 'all sequence choice group';
const PARTICLES = 'element any sequence choice group';
const FACETS =
  'enumeration pattern minInclusive maxInclusive minExclusive maxExclusive length minLength maxLength totalDigits fractionDigits whiteSpace';

// With no target namespace the forms change nothing.
export const GRAMMAR: ReadonlyMap<string, Allowed> = new Map([
  [
    'schema',
    allow(
      'version elementFormDefault attributeFormDefault blockDefault finalDefault',
      'include element complexType simpleType group attribute attributeGroup',
    ),
  ],
  ['include', allow('schemaLocation')],
  [
    'element',
    allow(`name ref type default fixed nillable abstract form block final ${OCCURS}`, 'complexType simpleType'),
  ],
  ['any', allow(`namespace processContents ${OCCURS}`)],
  ['attribute', allow('name ref type default fixed use form', 'simpleType')],
  ['anyAttribute', allow('namespace processContents')],
  ['attributeGroup', allow('name ref', ATTRIBUTES)],
  ['complexType', allow('name mixed abstract block final', `simpleContent complexContent ${GROUPS} ${ATTRIBUTES}`)],
  ['simpleContent', allow('', 'extension restriction')],
  ['complexContent', allow('mixed', 'extension restriction')],
  ['extension', allow('base', `${GROUPS} ${ATTRIBUTES}`)],
  ['restriction', allow('base', `simpleType ${FACETS} ${GROUPS} ${ATTRIBUTES}`)],
  ['group', allow(`name ref ${OCCURS}`, 'all sequence choice')],
  ['all', allow(OCCURS, 'element')],
  ['sequence', allow(OCCURS, PARTICLES)],
  ['choice', allow(OCCURS, PARTICLES)],
  ['simpleType', allow('name final', 'restriction union list')],
  ['union', allow('memberTypes', 'simpleType')],
  ['list', allow('itemType', 'simpleType')],
  ...FACETS.split(' ').map((facet): [string, Allowed] => [facet, allow('value fixed')]),
]);

export const isFacet = ({ kind }: { kind: string }): boolean => FACETS.split(' ').includes(kind);
export const ATTRIBUTE_KINDS: readonly string[] = ATTRIBUTES.split(' ');
export const GROUP_KINDS: readonly string[] = GROUPS.split(' ');
export const isGroup = ({ kind }: { kind: string }): boolean => GROUP_KINDS.includes(kind);
