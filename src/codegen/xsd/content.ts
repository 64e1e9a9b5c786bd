import type { Wildcard } from '../../decode/binding-table.js';
import { allows } from '../../decode/kept.js';
import { type Construct, childOf, derivationOf, isSet, required, SchemaError } from './construct.js';
import type { Globals } from './globals.js';
import { isGroup } from './grammar.js';

/** What a complex type holds, with all that it inherits. */
export interface Content {
  /** The groups of elements, the base's first. */
  groups: Construct[];
  /** Its text: the name of a simple type, and the restrictions of that, the base's first. */
  text?: { base: string; from: Construct; restrictions: Construct[] };
  /** Whether text may stand among its elements. */
  isMixed?: boolean;
  /** Uses of `xs:attribute`. */
  attributes: Construct[];
  wildcard?: Wildcard;
}

export function readContent(type: Construct, globals: Globals): Content {
  const body = derivationOf(type) ?? type;
  const wrapper = body === type ? undefined : body.parent;
  const groups = body.children.filter((child) => isGroup(child) && !isEmptyGroup(child));
  const isMixed = wrapper?.kind !== 'simpleContent' && isSet(wrapper?.attributes.mixed ? wrapper : type, 'mixed');
  // Mixed content without elements is plain text. That is how trang declares text beside attributes.
  const plainText = isMixed && groups.length === 0 ? { base: 'xs:string', from: type, restrictions: [] } : undefined;
  const own = { groups, isMixed, text: plainText, ...readAttributes(body, globals) };
  if (!wrapper) return own;

  const name = required(body, 'base');
  const isRestriction = body.kind === 'restriction';
  if (wrapper.kind === 'complexContent' && isRestriction && name === 'xs:anyType') return own;
  if (name === 'xs:anyType' || (wrapper.kind === 'complexContent' && isRestriction)) {
    throw new SchemaError(body, `xs:${body.kind} of ${name} in xs:${wrapper.kind} is not supported`);
  }
  const declaration = name.startsWith('xs:') ? undefined : globals.find('type', name, body);
  if (declaration?.kind !== 'complexType') return { ...own, text: { base: name, from: body, restrictions: [] } };

  const base = globals.expand(type, () => readContent(declaration, globals));
  if (!isRestriction) {
    const allGroups = [...base.groups, ...groups];
    return {
      groups: allGroups,
      isMixed: isMixed || base.isMixed,
      text: allGroups.length > 0 && (isMixed || base.isMixed) ? undefined : (base.text ?? plainText),
      attributes: [...base.attributes, ...own.attributes],
      wildcard: unite(own.wildcard, base.wildcard),
    };
  }
  if (!base.text) throw new SchemaError(body, `${name} has no text that xs:simpleContent could restrict`);
  const nameOf = ({ attributes }: Construct): string | undefined => attributes.name ?? attributes.ref;
  const inherited = base.attributes.filter((use) => !own.attributes.some((other) => nameOf(other) === nameOf(use)));
  const text = { ...base.text, restrictions: [...base.text.restrictions, body] };
  return { ...own, text, attributes: [...inherited, ...own.attributes] };
}

/** An empty sequence adds nothing, and so may stand beside an `xs:all` or text. */
function isEmptyGroup({ kind, children }: Construct): boolean {
  return (kind === 'sequence' || kind === 'all') && children.length === 0;
}

function readAttributes(holder: Construct, globals: Globals): Pick<Content, 'attributes' | 'wildcard'> {
  const own = childOf(holder, 'anyAttribute');
  let wildcard = own && readWildcard(own);
  const attributes = new Set<Construct>();
  for (const child of holder.children) {
    if (child.kind === 'attribute') attributes.add(child);
    if (child.kind !== 'attributeGroup') continue;
    const group = globals.follow(child);
    const inner = globals.expand(group, () => readAttributes(group, globals));
    wildcard = intersect(wildcard, inner.wildcard);
    for (const attribute of inner.attributes) attributes.add(attribute);
  }
  return { attributes: [...attributes], wildcard };
}

export function readWildcard({ attributes: { namespace = '##any', processContents = 'strict' } }: Construct): Wildcard {
  return { namespaces: namespacesIn(namespace), process: processContents as Wildcard['process'] };
}

function namespacesIn(text: string): Wildcard['namespaces'] {
  if (text === '##any') return 'any';
  if (text === '##other') return 'other';
  const names = text.match(/\S+/g) ?? [];
  return names.map((name) => (/^##(local|targetNamespace)$/.test(name) ? '' : name));
}

function intersect(first: Wildcard | undefined, second: Wildcard | undefined): Wildcard | undefined {
  if (!first || !second) return first ?? second;
  return { ...first, namespaces: commonNamespaces(first.namespaces, second.namespaces) };
}

function commonNamespaces(first: Wildcard['namespaces'], second: Wildcard['namespaces']): Wildcard['namespaces'] {
  if (Array.isArray(first)) return first.filter((namespace) => allows(second, namespace));
  if (Array.isArray(second)) return commonNamespaces(second, first);
  return second === 'any' ? first : second;
}

function unite(first: Wildcard | undefined, second: Wildcard | undefined): Wildcard | undefined {
  if (!first || !second) return first ?? second;
  const both = [first.namespaces, second.namespaces];
  if (both.every(Array.isArray)) return { ...first, namespaces: both.flat() };
  return { ...first, namespaces: both.some((namespaces) => allows(namespaces, '')) ? 'any' : 'other' };
}
