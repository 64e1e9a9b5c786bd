import type { ComplexType, Model } from '../codegen/model.js';
import { type Construct, childOf, derivationOf } from '../codegen/xsd/construct.js';
import { readContent } from '../codegen/xsd/content.js';
import type { Globals } from '../codegen/xsd/globals.js';
import { isGroup } from '../codegen/xsd/grammar.js';
import { groupOf, occurrence } from '../codegen/xsd/particle.js';
import { Undeclarable, xs } from './declaration.js';
import type { Proposal } from './drift.js';
import type { Placement } from './placement.js';
import { XsdText } from './xsd-text.js';

/** The new text of the `xs:schema` in one file. */
export type Change = [file: string, text: string];

/** Works out the change that puts a proposal's declaration in its place. */
export function insert({ suggestion, change }: Proposal, { types, globals }: Model & { globals: Globals }): Change {
  if (!change) throw new Undeclarable(suggestion.advice);
  const { declaration, placement, element } = change;
  const edit = (construct: Construct, make: (text: XsdText) => string): Change => [
    construct.file,
    make(new XsdText(globals.files.get(construct.file)?.text ?? '')),
  ];
  const type = types.find(({ name }) => name === suggestion.type) as ComplexType;
  const childNamed = (wanted: string): Construct => {
    const child = type.children.find(({ name }) => name === wanted);
    if (!child) throw new Undeclarable(`It goes beside ${wanted}, which could not be placed.`);
    return child.source;
  };

  function addAttribute(complexType: Construct): Change {
    const body = bodyOf(complexType);
    const wildcard = childOf(body, 'anyAttribute');
    return edit(body, (text) => (wildcard ? text.before(wildcard, declaration) : text.inside(body, declaration)));
  }

  function addFirstAttribute(use: Construct): Change {
    const plain = globals.follow(use);
    const complexType = childOf(plain, 'complexType');
    if (complexType) return addAttribute(complexType);
    const { type: base } = plain.attributes;
    if (!base) throw new Undeclarable(`The type of ${element} has no name, so it cannot be extended.`);
    const extension = xs('complexType', {}, xs('simpleContent', {}, xs('extension', { base }, declaration)));
    return edit(plain, (text) =>
      text.inside(plain, extension, (tag) => tag.replace(/\s+type\s*=\s*("[^"]*"|'[^']*')/, '')),
    );
  }

  function addAmong(names: string[]): Change {
    const members = names.map(childNamed);
    const choice = members[0]?.parent;
    if (choice?.kind === 'choice' && repeatingAround(choice) && members.every(({ parent }) => parent === choice)) {
      return edit(choice, (text) => text.inside(choice, declaration));
    }
    const run = members.map(inSequence).sort((a, b) => a.offset - b.offset);
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last || first.parent !== last.parent)
      throw new Undeclarable('It changes places with elements of several groups.');
    const group = xs('choice', { minOccurs: '0', maxOccurs: 'unbounded' });
    return edit(first, (text) => text.wrap(first, last, group, declaration));
  }

  function addBeside(particle: Construct, isFirst: boolean): Change {
    return edit(particle, (text) => {
      if (particle.parent?.kind !== 'sequence')
        return text.wrap(particle, particle, xs('sequence', {}), declaration, isFirst);
      return isFirst ? text.before(particle, declaration) : text.after(particle, declaration);
    });
  }

  function addElement({ advice, after, among, isByHandOnly }: Placement): Change {
    if (isByHandOnly) throw new Undeclarable(advice);
    if (among?.length) return addAmong(among);
    if (after) return addBeside(outermostEndingIn(inSequence(childNamed(after))), false);
    const [top] = readContent(type.source, globals).groups;
    const group = top && groupOf(top, globals);
    if (group?.kind === 'all') return edit(group, (text) => text.inside(group, declaration));
    if (top)
      return addBeside((top.kind === 'sequence' && occurrence(top).join() === '1,1' && top.children[0]) || top, true);
    const body = bodyOf(type.source);
    const [first] = body.children;
    if (first && isGroup(first)) return edit(first, (text) => text.inside(first, declaration));
    const sequence = xs('sequence', {}, declaration);
    return edit(body, (text) => (first ? text.before(first, sequence) : text.inside(body, sequence)));
  }

  if (placement) return addElement(placement);
  if (element === undefined) return addAttribute(type.source);
  return addFirstAttribute(
    type.form === 'complex' ? childNamed(element) : globals.find('element', element, globals.all()[0] as Construct),
  );
}

/** Where a complex type has its groups and attributes. */
function bodyOf(type: Construct): Construct {
  return derivationOf(type) ?? type;
}

function repeatingAround(particle: Construct | undefined): Construct | undefined {
  if (!particle || !isGroup(particle)) return undefined;
  return repeatingAround(particle.parent) ?? (occurrence(particle)[1] > 1 ? particle : undefined);
}

/** The particle, or the group around it, beside which another can stand without being repeated or shut out. */
function inSequence(particle: Construct): Construct {
  const outer = repeatingAround(particle.parent) ?? (particle.parent?.kind === 'choice' ? particle.parent : undefined);
  return outer ? inSequence(outer) : particle;
}

/** What comes after the end of an inner group must not depend on that group's being there. */
function outermostEndingIn(particle: Construct): Construct {
  const { parent } = particle;
  const isInner =
    parent?.kind === 'sequence' &&
    (occurrence(parent)[0] === 0 || parent.parent?.kind === 'sequence' || parent.parent?.kind === 'choice');
  return isInner && parent.children.at(-1) === particle ? outermostEndingIn(inSequence(parent)) : particle;
}
