import { type Model, membersOf, propertiesOf, type Type } from '../codegen/model.js';
import { type Construct, derivationOf, MARKS_NAMESPACE } from '../codegen/xsd/construct.js';
import type { Globals } from '../codegen/xsd/globals.js';
import { TEXT_KEY } from '../decode/order.js';
import { entryOf } from '../entry-of.js';
import { place } from './place.js';
import { findDeclared, type Seen, type Site, type Survey } from './survey.js';
import { Markup } from './xsd-markup.js';

/** What was done to a site. */
export interface Edit {
  /** Without a `declaration`, the advice says why the schema still lacks the name. */
  additions: { kind: 'element' | 'attribute'; name: string; advice: string; declaration?: Markup }[];
  /** What the typed tree of a valid document will show. */
  changes: { name: string; change: string }[];
}

const IN_A_NAMESPACE = 'It cannot be declared: its prefix belongs to XML namespaces, which the schema does not use.';
const IN_TEXT = 'It cannot be declared: its parent is declared to hold only text.';

const hasPrefix = (name: string): boolean => name.includes(':');
const hasDeclarable = (names: Map<string, unknown>): boolean => ![...names.keys()].every(hasPrefix);

/** Changes a schema's files so that they take what a survey has seen. It widens only what is marked as a guess. */
export class Editor {
  private readonly files = new Map<string, Map<number, Markup>>();
  private readonly marks: Record<string, string | undefined>;

  constructor(
    private readonly model: Model & { globals: Globals },
    private readonly survey: Survey,
  ) {
    const properties = model.types.flatMap((type) => (type.form === 'complex' ? propertiesOf(type) : []));
    const last = properties.reduce((highest, { round = 0 }) => Math.max(highest, round), 0);
    this.marks = { 'armory:inferred': 'true', 'armory:round': last > 0 ? String(last + 1) : undefined };
  }

  /** The new text of each `xs:schema` that has changed, by its file. */
  texts(): [file: string, text: string][] {
    return [...this.files].flatMap(([file, elements]) => {
      const [old = '', schema] = [this.model.globals.files.get(file)?.text, elements.get(0) as Markup];
      const write = (): string =>
        schema.write(old.includes('\r\n') ? '\r\n' : '\n', /\n([ \t]+)</.exec(old)?.[1] ?? '  ');
      if (write().includes(' armory:') && !schema.get('xmlns:armory')) schema.set({ 'xmlns:armory': MARKS_NAMESPACE });
      const text = write();
      return text === old ? [] : [[file, text]];
    });
  }

  grow(site: Site): Edit {
    const { type, element } = site;
    const declaration = element.declaration as Construct;
    const isGuess = element.isGuess === true && (type.form === 'simple' || type.source.parent === declaration);
    const inline = type.form === 'simple' && hasDeclarable(site.attributes) && declaration.children[0];
    if (inline) {
      // Only a type with a name can be extended by attributes, so it moves to the top of its file.
      const name = `${element.name}.${inline.offset}`;
      this.markupOf(declaration).set({ type: name }).remove(this.markupOf(inline));
      this.markupOf({ ...inline, offset: 0 }).add(this.markupOf(inline).set({ name }));
    }
    if (isGuess || type.form === 'simple') return this.growElement(this.markupOf(declaration), site, type, isGuess);
    return this.growBody(this.markupOf(derivationOf(type.source) ?? type.source), site, type, false);
  }

  /** Gives a declaration the form that its content needs. A new one has no `type` yet. */
  private growElement(element: Markup, seen: Seen, type: Type | undefined, isGuess: boolean): Edit {
    const name = element.get('name') as string;
    const [{ attributes, children }, oldText] = [membersOf(type), textTypeOf(type)];
    const hasChildren = isGuess && (children.length > 0 || hasDeclarable(seen.children));
    const hasAttributes = attributes.length > 0 || hasDeclarable(seen.attributes);
    const hasText = !hasChildren && (oldText !== undefined || seen.text.hasCharacters);
    if (type && oldText === undefined) seen.text.add('');
    const text = !isGuess ? element.get('type') : hasText ? this.guess(seen, oldText) : undefined;
    const body = reshape(element, text, hasAttributes || (isGuess && !hasText));
    const becomesMixed = hasChildren && (oldText !== undefined || seen.text.hasWords) && children[0]?.key !== TEXT_KEY;
    if (becomesMixed) body.set({ mixed: 'true' });

    const edit = this.growBody(body, seen, type, isGuess);
    const note = (change: string): unknown => edit.changes.unshift({ name, change });
    if (becomesMixed) note('now holds both text and elements, so its text is in $text');
    else if (isGuess && text !== oldText) note(`was guessed as ${oldText ?? 'empty'}, and is now ${text}`);
    if (type?.form !== 'simple' || !hasAttributes || !(hasText || !isGuess)) return edit;
    note('has its first attribute, so its value is now { value, … }');
    const advice = `Put this in place of the declaration of ${name}. In the typed tree, the field becomes an object with a value.`;
    for (const addition of edit.additions)
      if (addition.declaration) Object.assign(addition, { advice, declaration: element });
    return edit;
  }

  private growBody(body: Markup, seen: Seen, type: Type | undefined, isGuess: boolean): Edit {
    const edit: Edit = { additions: [], changes: [] };
    this.growChildren(body, seen, type, isGuess, edit);
    this.growAttributes(body, seen, type, edit);
    return edit;
  }

  private growChildren(body: Markup, seen: Seen, type: Type | undefined, isGuess: boolean, edit: Edit): void {
    const declared = membersOf(type).children;
    const added = new Map<string, Markup>();
    for (const [name, sighting] of seen.children) {
      const known = findDeclared(declared, name);
      if (known?.isGuess && sighting.repeats && known.max === 1) {
        this.markupOf(known.source).set({ maxOccurs: 'unbounded', 'armory:once': undefined });
        edit.changes.push({ name, change: 'was guessed to occur once, and is now a list' });
      }
      if (known || this.goesToBase(type, 'children', name)) continue;
      if (hasPrefix(name) || (!isGuess && textTypeOf(type))) {
        edit.additions.push({ kind: 'element', name, advice: hasPrefix(name) ? IN_A_NAMESPACE : IN_TEXT });
        continue;
      }
      const maxOccurs = sighting.repeats || body.get('mixed') === 'true' ? 'unbounded' : undefined;
      added.set(name, body.create('element', { name, type: '', minOccurs: '0', maxOccurs, ...this.marks }));
      this.growElement(added.get(name) as Markup, sighting, undefined, true);
    }
    if (added.size === 0 && !declared.some((child) => child.isGuess)) return;
    const groupNamed = (ref: string): Markup =>
      this.markupOf(this.model.globals.find('group', ref, declared[0]?.source as Construct).children[0] as Construct);
    const siblings = { body, declared, seen: seen.children, groupNamed };
    const adviceFor = place([...added.values()], siblings, isGuess ? 'all' : 'sequence');
    for (const [name, declaration] of added)
      edit.additions.push({ kind: 'element', name, advice: adviceFor(name), declaration });
  }

  private growAttributes(body: Markup, seen: Seen, type: Type | undefined, { additions, changes }: Edit): void {
    for (const [name, sighting] of seen.attributes) {
      const known = findDeclared(membersOf(type).attributes, name);
      if (known?.isGuess) {
        const attribute = this.markupOf(known.declaration as Construct);
        const [old, wider] = [attribute.get('type'), this.guess(sighting, attribute.get('type'))];
        if (wider !== old) changes.push({ name: `@${name}`, change: `was guessed as ${old}, and is now ${wider}` });
        attribute.set({ type: wider });
      } else if (hasPrefix(name)) {
        additions.push({ kind: 'attribute', name, advice: IN_A_NAMESPACE });
      } else if (!known && !this.goesToBase(type, 'attributes', name)) {
        const declaration = body.create('attribute', { name, type: this.guess(sighting, undefined), ...this.marks });
        body.add(declaration, body.child('anyAttribute'));
        const advice = `Put it last in ${body.kind === 'complexType' ? 'the type' : `its xs:${body.kind}`}.`;
        additions.push({ kind: 'attribute', name, advice, declaration });
      }
    }
  }

  /** A name that was also seen in a type's base is declared there, and inherited. */
  private goesToBase(type: Type | undefined, kind: 'attributes' | 'children', name: string): boolean {
    const base = this.survey.baseOf(type);
    return !!base && (this.survey.sites.get(base.source)?.[kind].has(name) || this.goesToBase(base, kind, name));
  }

  private guess({ text }: Seen, earlier: string | undefined): string {
    return text.type(earlier, (wanted) => this.model.types.some(({ name }) => name === wanted));
  }

  private markupOf({ file, offset }: Construct): Markup {
    const elements = entryOf(this.files, file, () => Markup.parse(this.model.globals.files.get(file)?.text ?? ''));
    return elements.get(offset) as Markup;
  }
}

function textTypeOf(type: Type | undefined): string | undefined {
  return type?.form === 'complex' ? type.text?.type.name : type?.name;
}

/** Makes an element simple or complex, with this type of text or none. Returns where its groups and attributes go. */
function reshape(element: Markup, text: string | undefined, isComplex: boolean): Markup {
  const old = element.child('complexType');
  const extension = old?.child('simpleContent')?.child('extension');
  if (old && isComplex && !extension === !text) return extension?.set({ base: text }) ?? old;
  if (old) element.remove(old);
  element.set({ type: isComplex ? undefined : text });
  if (!isComplex) return element;
  let body = element.add(element.create('complexType'));
  if (text) body = body.add(body.create('simpleContent')).add(body.create('extension', { base: text }));
  for (const child of (extension ?? old)?.children ?? []) body.add(child);
  return body;
}
