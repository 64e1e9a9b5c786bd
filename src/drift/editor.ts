import {
  type Child,
  isList,
  isMixed,
  membersOf,
  type Property,
  propertiesOf,
  type Type,
  textTypeOf,
} from '../codegen/model.js';
import { type Construct, derivationOf } from '../codegen/xsd/construct.js';
import type { SchemaModel } from '../codegen/xsd/read-schema.js';
import { IN_A_NAMESPACE, isDeclarable } from '../decode/declarable.js';
import { MAX_DEPTH } from '../issue/limits.js';
import { type Form, formFor, guessType, hasDeclarable } from './form.js';
import { place } from './place.js';
import { allowSpace, removeSpacer, reshape } from './reshape.js';
import type { SchemaFiles } from './schema-files.js';
import { findDeclared, type Seen, type Sighting, type Site, type Survey } from './survey.js';
import { isGuessedNumber, isGuessedType } from './text-guess.js';
import type { Markup } from './xsd-markup.js';

/** A name that a site lacked. Without a `declaration`, the advice says why the schema still lacks it. */
export interface Addition {
  kind: 'element' | 'attribute';
  name: string;
  advice: string;
  declaration?: Markup;
}

/** A declaration's content as it is being grown. */
interface Subject {
  seen: Seen;
  /** Its type so far; none for a new declaration. */
  type?: Type;
  isGuess: boolean;
  /** Whether a column holds the whole text of an element above it, of which a number would lose the spelling. */
  isInText: boolean;
  /** How deep in its schema file its type stands. */
  depth: number;
}

const IN_TEXT = 'It cannot be declared: its parent is declared to hold only text.';

// A declaration is an xs:element, its xs:complexType and their group.
const LEVELS_PER_ELEMENT = 3;
// A schema is read within a document's limit on depth. This leaves room for later growths to add to the deepest type.
const DEEPEST_TYPE = MAX_DEPTH - 3 * LEVELS_PER_ELEMENT;

/** Changes a schema's files so that they take what a survey has seen. It widens only what is marked as a guess. */
export class Editor {
  private readonly round: number;

  constructor(
    private readonly model: SchemaModel,
    private readonly survey: Survey,
    private readonly files: SchemaFiles,
    private readonly takenNames: readonly string[],
  ) {
    const properties = model.types.flatMap((type) => (type.form === 'complex' ? propertiesOf(type) : []));
    this.round = properties.reduce((last, property) => Math.max(last, lastRoundOf(property)), 0) + 1;
  }

  grow(site: Site): Addition[] {
    const { type } = site;
    const declaration = site.element.declaration as Construct;
    const depth = type.form === 'complex' ? depthOf(type.source) : depthOf(declaration) + 1;
    const subject = { seen: site, type, isGuess: hasGuessedType(site), isInText: standsInText(declaration), depth };
    if (subject.isGuess) return this.growGuess(this.files.markupOf(declaration), subject);
    if (type.form === 'simple') return this.growSimple(declaration, subject);
    return this.growBody(this.files.markupOf(derivationOf(type.source) ?? type.source), subject);
  }

  /** A person's simple type stays as it is, but can be extended by attributes. */
  private growSimple(declaration: Construct, subject: Subject): Addition[] {
    const element = this.files.markupOf(declaration);
    if (!hasDeclarable(subject.seen.attributes)) return this.growBody(element, subject);
    const [inline] = declaration.children;
    if (inline) {
      // Only a type with a name can be extended, so it moves to the top of its file.
      const name = `${declaration.attributes.name}.${inline.offset}`;
      const type = this.files.markupOf(inline);
      element.remove(type);
      element.set({ type: name });
      type.set({ name });
      this.files.schemaOf(inline).add(type);
    }
    const body = reshape(element, element.get('type'), true);
    return asReplacement(this.growBody(body, subject), element, true);
  }

  /** Gives a guessed declaration the form that its content needs. */
  private growGuess(element: Markup, subject: Subject): Addition[] {
    const { seen, type } = subject;
    const form = formFor(subject, this.model);
    const hasAttributes = membersOf(type).attributes.length > 0 || hasDeclarable(seen.attributes);
    if (!form.isBlank) removeSpacer(element);
    const body = reshape(element, form.text, hasAttributes || form.text === undefined);
    if (form.isBlank) allowSpace(body);
    if (form.isMixed) body.set({ mixed: 'true' });
    if (type) this.markHistory(element, type, form);

    const isInText = subject.isInText || element.get('armory:was') !== undefined;
    const additions = this.growBody(body, { ...subject, isInText });
    if (!type || !isRebuilt(type, form, seen)) return additions;
    return asReplacement(additions, element, type.form === 'simple' && form.text !== undefined);
  }

  /** Notes what an element was, where its new form would otherwise change or drop a column. */
  private markHistory(element: Markup, old: Type, form: Form): void {
    const oldText = textTypeOf(old);
    if (isGuessedNumber(oldText) && !isGuessedNumber(form.text)) {
      element.set({ 'armory:was': 'number' });
    } else if (oldText !== undefined && form.isMixed) {
      element.set({ 'armory:was': element.get('armory:was') ?? 'text' });
    } else if (oldText === undefined && form.text !== undefined) {
      element.set({ 'armory:textSince': String(this.round) });
    }
    if (!form.isMixed || isMixed(old)) return;
    // Among text, even a single element is a row of its own.
    const singles = membersOf(old).children.filter((child) => !isList(child));
    for (const single of singles) this.markFirst(single);
  }

  private growBody(body: Markup, subject: Subject): Addition[] {
    return [...this.growChildren(body, subject), ...this.growAttributes(body, subject)];
  }

  private growChildren(body: Markup, subject: Subject): Addition[] {
    const { seen, type, isGuess } = subject;
    const declared = membersOf(type).children;
    const additions: Addition[] = [];
    const added = new Map<string, Markup>();
    for (const [name, sighting] of seen.children) {
      const known = findDeclared(declared, name);
      if (known?.isGuess && known.max === 1 && sighting.repeats) this.makeList(known);
      if (known || this.goesToBase(type, 'children', name)) continue;
      if (!isDeclarable(name)) {
        additions.push({ kind: 'element', name, advice: IN_A_NAMESPACE });
      } else if (!isGuess && textTypeOf(type)) {
        additions.push({ kind: 'element', name, advice: IN_TEXT });
      } else {
        added.set(name, this.declareElement(name, sighting, body, subject));
      }
    }
    if (added.size === 0 && !declared.some((child) => child.isGuess)) return additions;

    const groupNamed = (ref: string): Markup => this.groupNamed(ref, declared[0]?.source as Construct);
    const siblings = { body, declared, seen: seen.children, groupNamed };
    const adviceFor = place([...added.values()], siblings, isGuess ? 'all' : 'sequence');
    for (const [name, declaration] of added) {
      additions.push({ kind: 'element', name, advice: adviceFor(name), declaration });
    }
    return additions;
  }

  private declareElement(name: string, seen: Sighting, body: Markup, parent: Subject): Markup {
    const maxOccurs = seen.repeats || body.get('mixed') === 'true' ? 'unbounded' : undefined;
    // The empty type holds the attribute's place in the tag.
    const element = body.create('element', { name, type: '', minOccurs: '0', maxOccurs, ...this.marksFor(name) });
    const depth = parent.depth + LEVELS_PER_ELEMENT;
    if (depth > DEEPEST_TYPE) element.set({ type: undefined });
    else this.growGuess(element, { seen, isGuess: true, isInText: parent.isInText, depth });
    return element;
  }

  private makeList(child: Child): void {
    this.files.markupOf(child.source).set({ maxOccurs: 'unbounded', 'armory:once': undefined });
    this.markFirst(child);
  }

  private markFirst({ declaration, history }: Child): void {
    if (!declaration || history?.first) return;
    this.files.markupOf(declaration).set({ 'armory:first': 'true', 'armory:listSince': String(this.round) });
  }

  private growAttributes(body: Markup, { seen, type }: Subject): Addition[] {
    const additions: Addition[] = [];
    for (const [name, sighting] of seen.attributes) {
      const known = findDeclared(membersOf(type).attributes, name);
      if (known?.isGuess) {
        this.widenAttribute(this.files.markupOf(known.declaration as Construct), sighting);
      } else if (!isDeclarable(name)) {
        additions.push({ kind: 'attribute', name, advice: IN_A_NAMESPACE });
      } else if (!known && !this.goesToBase(type, 'attributes', name)) {
        const declaration = body.create('attribute', {
          name,
          type: guessType(sighting, undefined, this.model),
          ...this.marksFor(name),
        });
        body.add(declaration, body.child('anyAttribute'));
        const advice = `Put it last in ${body.kind === 'complexType' ? 'the type' : `its xs:${body.kind}`}.`;
        additions.push({ kind: 'attribute', name, advice, declaration });
      }
    }
    return additions;
  }

  private widenAttribute(attribute: Markup, seen: Seen): void {
    const old = attribute.get('type');
    if (!isGuessedNumber(old)) return;
    const type = guessType(seen, old, this.model);
    attribute.set({ type });
    if (!isGuessedNumber(type)) attribute.set({ 'armory:was': 'number' });
  }

  /** A name that was also seen in a type's base is declared there, and inherited. */
  private goesToBase(type: Type | undefined, kind: 'attributes' | 'children', name: string): boolean {
    for (let base = this.survey.baseOf(type); base; base = this.survey.baseOf(base)) {
      if (this.survey.sites.get(base.source)?.[kind].has(name)) return true;
    }
    return false;
  }

  private groupNamed(ref: string, from: Construct): Markup {
    const [group] = this.model.globals.find('group', ref, from).children;
    return this.files.markupOf(group as Construct);
  }

  private marksFor(name: string): Record<string, string | undefined> {
    // Columns differ in more than case, and one whose name is taken gets a "_".
    const stem = name.toLowerCase().replace(/_+$/, '');
    const isTaken = this.takenNames.some((taken) => taken.toLowerCase() === stem);
    return {
      'armory:inferred': 'true',
      'armory:round': this.round > 1 ? String(this.round) : undefined,
      'armory:yields': isTaken ? 'true' : undefined,
    };
  }
}

function lastRoundOf({ round = 0, history }: Property): number {
  return Math.max(round, history?.textSince ?? 0, history?.listSince ?? 0);
}

function hasGuessedType({ element, type }: Site): boolean {
  if (!element.isGuess) return false;
  if (type.form === 'complex' && type.source.parent !== element.declaration) return false;
  const text = textTypeOf(type);
  return text === undefined || isGuessedType(text);
}

function depthOf({ parent }: Construct): number {
  return parent ? depthOf(parent) + 1 : 1;
}

function standsInText({ parent }: Construct): boolean {
  return parent !== undefined && (parent.attributes['armory:was'] !== undefined || standsInText(parent));
}

/** Whether a guess changes by more than its new declarations, which then have no place to be pasted into. */
function isRebuilt(old: Type, form: Form, seen: Seen): boolean {
  if (old.form === 'simple') return true;
  const gainsFirstChild = old.children.length === 0 && hasDeclarable(seen.children);
  return gainsFirstChild || form.text !== textTypeOf(old) || form.isMixed !== isMixed(old);
}

/** The whole element is offered in place of each new declaration. */
function asReplacement(additions: Addition[], element: Markup, becomesObject: boolean): Addition[] {
  const effect = becomesObject ? ' In the typed tree, the field becomes an object with a value.' : '';
  const advice = `Put this in place of the declaration of ${element.get('name')}.${effect}`;
  return additions.map((addition) => (addition.declaration ? { ...addition, advice, declaration: element } : addition));
}
