import { entryOf } from '../entry-of.js';
import type { Fault } from '../issue/fault.js';
import { isBlank } from '../xml/markup.js';
import { localNameOf } from '../xml/namespace.js';
import { holdsText, textOf, type XmlNode } from '../xml/tree.js';
import type { Binding, Field } from './binding.js';
import type { Schema } from './schema.js';
import { label, type Spot } from './spot.js';
import { typeOfNode } from './xsi.js';

/**
 * Unknown names and stray text are passed over, but not where that would drop a value that the schema knows.
 * Changes the severity and the message of those faults in place.
 */
export function markLostValuesAsErrors(faults: Fault<Spot>[], root: Field, schema: Schema): void {
  if (faults.length === 0) return;
  const finder = new LossFinder(root, schema);
  for (const each of faults) {
    const { subject: spot } = each;
    if (!spot?.owner) continue;
    const { node, attribute, textRun, owner } = spot;
    const reason =
      textRun !== undefined
        ? finder.textLoss(spot)
        : attribute !== undefined
          ? finder.attributeLoss(node, attribute, owner)
          : finder.elementLoss(spot, owner);
    if (!reason) continue;
    each.severity = 'error';
    each.message = textRun === undefined ? `${label(node, attribute)} ${reason}` : `${each.message}. ${reason}`;
  }
}

/** What one pass over an element's children shows. */
interface Children {
  given: Map<Field, XmlNode>;
  last?: XmlNode;
  /** The known element that comes last before each unknown one. */
  before: Map<XmlNode, XmlNode>;
  /** Each run of text that is not blank, with the known element that comes last before it. */
  runs: { text: string; before?: XmlNode }[];
}

class LossFinder {
  private readonly children = new Map<XmlNode, Children>();

  constructor(
    private readonly root: Field,
    private readonly schema: Schema,
  ) {}

  elementLoss(spot: Spot, owner: Binding): string | undefined {
    const host = spot.node.parent as XmlNode;
    const name = localNameOf(spot.node.name);
    if (owner.children.runs && holdsText(spot.node)) return lost('is not in the schema, and holds a part of the text');
    for (let closed = this.childrenOf(host).before.get(spot.node); closed; closed = this.childrenOf(closed).last) {
      const field = this.typeOf(closed)?.children.find(name);
      if (!field) continue;
      spot.closedEarly = closed;
      const isRoot = this.schema.roots.find(closed.name) !== undefined;
      spot.mayBeNew = field.round > 0 || !(isRoot || this.hasRoomFor(closed, this.typeOf(closed), name));
      return `stands after the end of <${closed.name}>; expected it inside. ${closedEarly(closed)}`;
    }
    const { roots } = this.schema;
    const holder = owner.children.all.find((field) => {
      const given = this.childrenOf(host).given.get(field);
      // A stray <name> in <page> is no sign of a missing <itemTooltip>: an absent root holds only another root.
      return (
        (given || !roots.find(field.name) || roots.find(name)) &&
        this.hasRoomFor(given, given ? this.typeOf(given) : field.type, name)
      );
    });
    if (holder) return lost(`stands outside <${holder.name}>; expected it inside`);
    if (host.parent && this.hasRoomFor(host.parent, this.typeOf(host.parent), name)) {
      return lost(`stands inside <${host.name}>; expected it directly in <${host.parent.name}>`);
    }
    if (this.hasRoomFor(host, owner, name)) return lost(`has a prefix; expected <${name}>`);
    return missingAttribute(host, owner, name) ? lost('is an element; expected an attribute') : undefined;
  }

  attributeLoss(node: XmlNode, name: string, owner: Binding): string | undefined {
    if (this.hasRoomFor(node, owner, name)) return lost('is an attribute; expected an element');
    const unprefixed = missingAttribute(node, owner, localNameOf(name));
    if (unprefixed && !name.startsWith('xml')) return lost(`has a prefix; expected ${unprefixed.name}`);
    const standsForText = owner.text && name === 'value' && isBlank(textOf(node));
    return standsForText ? lost("is an attribute; expected it as the element's text") : undefined;
  }

  textLoss({ node, textRun = 0 }: Spot): string | undefined {
    const { runs, last } = this.childrenOf(node);
    const { text = '', before } = runs[textRun] ?? {};
    if (before && this.schema.roots.find(before.name) && /^\s*-?\d[\d.\s-]*$/.test(text)) return closedEarly(before);
    const isAllItHas = !last && node.attributes.length === 0 && !this.schema.roots.find(node.name);
    return isAllItHas && /[\p{L}\p{N}]/u.test(text) ? 'It holds nothing else, so its value would be lost' : undefined;
  }

  /** Whether `type` has an element of that name, for which `node` has room. */
  private hasRoomFor(node: XmlNode | undefined, type: Binding | undefined, name: string): boolean {
    const field = type?.children.find(name);
    return field !== undefined && (field.list || !node || !this.childrenOf(node).given.has(field));
  }

  private typeOf(node: XmlNode): Binding | undefined {
    const field = node.parent ? this.typeOf(node.parent)?.children.find(node.name) : this.root;
    return field && typeOfNode(node, field);
  }

  private childrenOf(node: XmlNode): Children {
    return entryOf(this.children, node, () => {
      const found: Children = { given: new Map(), before: new Map(), runs: [] };
      const fields = this.typeOf(node)?.children;
      for (const child of node.children) {
        const field = typeof child === 'string' ? undefined : fields?.find(child.name);
        if (typeof child === 'string') {
          if (!isBlank(child)) found.runs.push({ text: child, before: found.last });
        } else if (field) {
          found.last = child;
          found.given.set(field, child);
        } else if (found.last) {
          found.before.set(child, found.last);
        }
      }
      return found;
    });
  }
}

/** The type's attribute of that name, unless the node has it. */
function missingAttribute(node: XmlNode, { attributes }: Binding, name: string): Field | undefined {
  const field = attributes.find(name);
  return field && !node.attributes.some(([given]) => attributes.find(given) === field) ? field : undefined;
}

function closedEarly({ name }: XmlNode): string {
  return `<${name}> was closed early, and has lost the values from here on`;
}

function lost(found: string): string {
  return `${found}. Passing over it would lose its value`;
}
