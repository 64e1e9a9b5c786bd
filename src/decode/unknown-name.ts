import type { Fault } from '../issue/fault.js';
import type { Binding } from './binding.js';
import { IN_A_NAMESPACE, isDeclarable } from './declarable.js';
import { nearestName } from './nearest.js';
import type { Spot } from './spot.js';

/** What is said of a name that the schema lacks. */

const UNKNOWN = 'is not in the schema';

export function describeUnknown({ node, attribute, owner }: Spot & { owner: Binding }): string {
  const name = attribute ?? node.name;
  const nearest = nearestName(name, attribute ? owner.attributes : owner.children);
  if (nearest) return `${UNKNOWN}; did you mean ${nearest}?`;
  if (!isDeclarable(name)) return `${UNKNOWN}. ${IN_A_NAMESPACE}`;
  // Whether a growth lets elements into a text depends on who chose its type, so nothing is promised.
  if (!attribute && owner.text) return `${UNKNOWN}; its parent is declared to hold only text`;
  return `${UNKNOWN}; validate --suggest prints a declaration for it`;
}

/** For a caller who knows that the schema in use is out of date, so that the usual advice would mislead. */
export function asOutOfDate(fault: Fault, wayOut: string): Fault {
  const at = fault.code === 'unknown-name' ? fault.message.indexOf(`${UNKNOWN};`) : -1;
  return at === -1 ? fault : { ...fault, message: `${fault.message.slice(0, at)}is unknown to this build. ${wayOut}` };
}
