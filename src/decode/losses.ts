import { entryOf } from '../entry-of.js';
import type { Fault } from '../issue/fault.js';
import { isBlank } from '../xml/markup.js';
import { localNameOf } from '../xml/namespace.js';
import { holdsElement, holdsText, isNamed, textOf, type XmlNode } from '../xml/tree.js';
import { type Binding, type Field, isGuess } from './binding.js';
import { fieldOfChild, fieldOfNode } from './fields.js';
import type { Schema } from './schema.js';
import { faultAt, type Loss, label, type Spot } from './spot.js';
import { typeOfNode } from './xsi.js';

const BARE_NUMBERS = /^\s*-?\d[\d.\s-]*$/;

/**
 * The faults, where each unknown name and stray text tells of the value that would be lost by passing over it.
 * Outside of the elements named `itemName`, a whole one of those counts as such a value.
 */
export function withLosses(faults: Fault<Spot>[], root: Field, schema: Schema, itemName?: string): Fault<Spot>[] {
  if (faults.length === 0) return faults;
  const finder = new LossFinder(root, schema, itemName);
  return faults.map((fault) => {
    const { code, subject: spot } = fault;
    const found = spot?.owner && finder.find(spot, spot.owner);
    if (!found) return fault;
    const { reason, ...loss } = found;
    const start = spot.textRun === undefined ? label(spot.node, spot.attribute) : `${fault.message}.`;
    return faultAt({ ...spot, loss }, code, `${start} ${reason}`);
  });
}

interface FoundLoss extends Loss {
  /** The end of the fault's message. */
  reason: string;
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
    private readonly itemName: string | undefined,
  ) {}

  find({ node, attribute, textRun }: Spot, owner: Binding): FoundLoss | undefined {
    if (textRun !== undefined) return this.ofText(node, textRun);
    if (attribute !== undefined) return this.ofAttribute(node, attribute, owner);
    const value = this.ofMixedText(node, owner) ?? this.ofFallenElement(node) ?? this.ofMisplacedElement(node, owner);
    if (value && !value.couldBeUndeclared) return value;
    return this.ofItem(node) ?? value;
  }

  private ofMixedText(node: XmlNode, owner: Binding): FoundLoss | undefined {
    if (!owner.children.runs || !holdsText(node)) return undefined;
    return lost('is not in the schema, and holds a part of the text', node.parent as XmlNode, node.name, true);
  }

  /** An element that stands right after the end of one that could hold it. */
  private ofFallenElement(node: XmlNode): FoundLoss | undefined {
    const name = localNameOf(node.name);
    let closed = this.childrenOf(node.parent as XmlNode).before.get(node);
    while (closed && !this.typeOf(closed)?.children.find(name)) closed = this.childrenOf(closed).last;
    const field = closed && this.typeOf(closed)?.children.find(name);
    if (!closed || !field) return undefined;
    // A second <speed> after a <damageData> that has one may as well be a new element.
    const hasItAlready = !this.isRoot(closed.name) && !this.fieldWithRoom(closed, name);
    return {
      reason: `stands after the end of <${closed.name}>; expected it inside. ${closedEarly(closed)}`,
      parent: closed,
      name,
      isClosedEarly: true,
      couldBeUndeclared: isGuess(field) || hasItAlready,
    };
  }

  private ofMisplacedElement(node: XmlNode, owner: Binding): FoundLoss | undefined {
    const host = node.parent as XmlNode;
    const name = localNameOf(node.name);
    for (const holder of owner.children.all) {
      const field = this.fieldBelow(host, holder, name);
      if (field) return lost(`stands outside <${holder.name}>; expected it inside`, host, holder.name, isGuess(field));
    }
    const above = host.parent && this.fieldWithRoom(host.parent, name);
    if (host.parent && above) {
      const found = `stands inside <${host.name}>; expected it directly in <${host.parent.name}>`;
      return lost(found, host.parent, name, isGuess(above) || isGuess(fieldOfNode(host, this.root)));
    }
    const unprefixed = this.fieldWithRoom(host, name);
    if (unprefixed) return lost(`has a prefix; expected <${name}>`, host, name, isGuess(unprefixed));
    const attribute = missingAttribute(host, owner, name);
    return attribute && lost('is an element; expected an attribute', host, name, isGuess(attribute));
  }

  private ofItem(node: XmlNode): FoundLoss | undefined {
    const { itemName } = this;
    if (itemName === undefined || !(isNamed(node, itemName) || holdsElement(node, itemName))) return undefined;
    for (let above = node.parent; above; above = above.parent) {
      if (isNamed(above, itemName)) return undefined;
    }
    const found = isNamed(node, itemName)
      ? 'is not in the schema here'
      : `is not in the schema, and holds an <${itemName}>`;
    return { reason: `${found}. Passing over it would lose that item`, parent: node.parent as XmlNode, name: itemName };
  }

  private ofAttribute(node: XmlNode, name: string, owner: Binding): FoundLoss | undefined {
    const element = this.fieldWithRoom(node, name);
    if (element) return lost('is an attribute; expected an element', node, name, isGuess(element));
    const unprefixed = name.startsWith('xml') ? undefined : missingAttribute(node, owner, localNameOf(name));
    if (unprefixed) {
      return lost(`has a prefix; expected ${unprefixed.name}`, node, unprefixed.name, isGuess(unprefixed));
    }
    if (!owner.text || name !== 'value' || !isBlank(textOf(node))) return undefined;
    const couldBeUndeclared = isGuess(fieldOfNode(node, this.root));
    return lost("is an attribute; expected it as the element's text", node, name, couldBeUndeclared);
  }

  private ofText(node: XmlNode, textRun: number): FoundLoss | undefined {
    const { runs, last } = this.childrenOf(node);
    const { text = '', before } = runs[textRun] ?? {};
    if (before && this.isRoot(before.name) && BARE_NUMBERS.test(text)) {
      const closed = this.innermostRootAtEndOf(before);
      return { reason: closedEarly(closed), parent: closed, isClosedEarly: true };
    }
    const isAllItHas = !last && node.attributes.length === 0 && !this.isRoot(node.name);
    if (!isAllItHas || !/[\p{L}\p{N}]/u.test(text)) return undefined;
    const couldBeUndeclared = isGuess(fieldOfNode(node, this.root));
    return { reason: 'It holds nothing else, so its value would be lost', parent: node, couldBeUndeclared };
  }

  private innermostRootAtEndOf(node: XmlNode): XmlNode {
    const { last } = this.childrenOf(node);
    return last && this.isRoot(last.name) ? this.innermostRootAtEndOf(last) : node;
  }

  /** The field of that name in the child `holder` of `host`, if that child is absent or has room for it. */
  private fieldBelow(host: XmlNode, holder: Field, name: string): Field | undefined {
    const given = this.childrenOf(host).given.get(holder);
    if (given) return this.fieldWithRoom(given, name);
    // A stray <name> in <page> is no sign of a missing <itemTooltip>: an absent root holds only another root.
    return this.isRoot(holder.name) && !this.isRoot(name) ? undefined : holder.type.children.find(name);
  }

  /** The field for a child of that name, unless `node` has all the children that it takes. */
  private fieldWithRoom(node: XmlNode, name: string): Field | undefined {
    const field = this.typeOf(node)?.children.find(name);
    return field && (field.list || !this.childrenOf(node).given.has(field)) ? field : undefined;
  }

  private isRoot(name: string): boolean {
    return this.schema.roots.find(name) !== undefined;
  }

  private typeOf(node: XmlNode): Binding | undefined {
    const field = fieldOfNode(node, this.root);
    return field && typeOfNode(node, field);
  }

  private childrenOf(node: XmlNode): Children {
    return entryOf(this.children, node, () => {
      const found: Children = { given: new Map(), before: new Map(), runs: [] };
      const type = this.typeOf(node);
      for (const child of node.children) {
        if (typeof child === 'string') {
          if (!isBlank(child)) found.runs.push({ text: child, before: found.last });
          continue;
        }
        const field = type && fieldOfChild(child, type);
        if (field && !field.wildcard) {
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

function lost(found: string, parent: XmlNode, name: string, couldBeUndeclared: boolean): FoundLoss {
  return { reason: `${found}. Passing over it would lose its value`, parent, name, couldBeUndeclared };
}
