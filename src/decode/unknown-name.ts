import type { Fault } from '../issue/fault.js';
import { localNameOf } from '../xml/namespace.js';
import type { Binding } from './binding.js';
import { showsBreakage } from './cost.js';
import { IN_A_NAMESPACE, isDeclarable } from './declarable.js';
import { nearestName } from './nearest.js';
import type { Spot } from './spot.js';
import { isXsi } from './xsi.js';

/** What is said of a name that the schema lacks. */

const UNKNOWN = 'is not in the schema';
const PROMISE = 'validate --suggest prints a declaration for it';
const NO_PROMISE =
  'validate --suggest declares nothing from this document until it is mended, since it is broken in another place';

export function describeUnknown({ node, attribute, owner }: Spot & { owner: Binding }): string {
  if (attribute && isXsi(attribute, node) && localNameOf(attribute) === 'nil') {
    return `${UNKNOWN}; ${node.name} is not nillable. Add nillable="true" to its declaration`;
  }
  const name = attribute ?? node.name;
  const nearest = nearestName(name, attribute ? owner.attributes : owner.children);
  if (nearest) return `${UNKNOWN}; did you mean ${nearest}?`;
  if (!isDeclarable(name)) return `${UNKNOWN}. ${IN_A_NAMESPACE}`;
  // Whether a growth lets elements into a text depends on who chose its type, so nothing is promised.
  if (!attribute && owner.text) return `${UNKNOWN}; its parent is declared to hold only text`;
  return `${UNKNOWN}; ${PROMISE}`;
}

/** Only all the faults of a document show whether it is broken, and no schema grows from one that is. */
export function withoutFalsePromises(faults: Fault<Spot>[]): Fault<Spot>[] {
  if (!faults.some(showsBreakage)) return faults;
  return faults.map((fault) => ({ ...fault, message: fault.message.replace(PROMISE, NO_PROMISE) }));
}

/** For a caller who knows that the schema in use is out of date, so that the usual advice would mislead. */
export function asOutOfDate(fault: Fault, wayOut: string): Fault {
  const at = fault.code === 'unknown-name' ? fault.message.indexOf(`${UNKNOWN};`) : -1;
  return at === -1 ? fault : { ...fault, message: `${fault.message.slice(0, at)}is unknown to this build. ${wayOut}` };
}
