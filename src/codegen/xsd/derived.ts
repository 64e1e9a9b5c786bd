import { type Construct, derivationOf, isSet } from './construct.js';
import type { Globals } from './globals.js';

/** The named complex types that `xsi:type` may put in the place of an element's own. */
export function derivedTypes(element: Construct, type: Construct, globals: Globals): Construct[] {
  if (type.attributes.name === undefined) return [];
  const blocked = [element, type]
    .map((each) => each.attributes.block ?? schemaOf(each).attributes.blockDefault)
    .join(' ');

  function leadsToType(candidate: Construct): boolean {
    const derivation = derivationOf(candidate);
    const name = derivation?.attributes.base ?? 'xs:anyType';
    if (!derivation || name.startsWith('xs:') || blocked.includes(derivation.kind) || blocked.includes('#all')) {
      return false;
    }
    const base = globals.find('type', name, derivation);
    return base === type || leadsToType(base);
  }
  return globals.all().filter((each) => each.kind === 'complexType' && !isSet(each, 'abstract') && leadsToType(each));
}

function schemaOf(construct: Construct): Construct {
  return construct.parent ? schemaOf(construct.parent) : construct;
}
