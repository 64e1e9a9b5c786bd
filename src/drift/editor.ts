import { type Child, isList, type Model, type Property, type Type } from '../codegen/model.js';
import { type Construct, derivationOf, MARKS_NAMESPACE } from '../codegen/xsd/construct.js';
import type { Globals } from '../codegen/xsd/globals.js';
import { TEXT_KEY } from '../decode/order.js';
import { entryOf } from '../entry-of.js';
import { place } from './place.js';
import type { Seen, Sighting, Site, Survey } from './survey.js';
import { Markup } from './xsd-markup.js';

/** A name that the schema lacked. Without a `declaration`, the advice says why it still does. */
export interface Addition {
  kind: 'element' | 'attribute';
  name: string;
  sighting: Sighting;
  advice: string;
  declaration?: Markup;
}

/** What was done to a site. Each change is one that a valid document's typed tree will show. */
export interface Edit {
  additions: Addition[];
  changes: { name: string; change: string }[];
}

const hasPrefix = (name: string): boolean => name.includes(':');

/** Changes a schema's files so that they take what a survey has seen. It widens only what is marked as a guess. */
export class Editor {
  private readonly files = new Map<string, Map<number, Markup>>();
  private readonly marks: Record<string, string | undefined>;

  constructor(
    private readonly model: Model & { globals: Globals },
    private readonly survey: Survey,
  ) {
    const properties = model.types.flatMap((type) =>
      type.form === 'complex' ? [...type.attributes, ...type.children] : [],
    );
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
      return write() === old ? [] : [[file, write()]];
    });
  }

  grow(site: Site): Edit {
    const { type, element } = site;
    const declaration = element.declaration as Construct;
    const isGuess = element.isGuess === true && (type.form === 'simple' || type.source.parent === declaration);
    if (isGuess || type.form === 'simple') return this.growElement(this.markupOf(declaration), site, type, isGuess);
    return this.growBody(this.markupOf(derivationOf(type.source) ?? type.source), site, type, false);
  }

  /** Gives a declaration the form that its content needs. A new one has no `type` yet. */
  private growElement(element: Markup, seen: Seen, type: Type | undefined, isGuess: boolean): Edit {
    const name = element.get('name') as string;
    const { attributes, children, text: oldText } = partsOf(type);
    const hasChildren =
      isGuess && (children.length > 0 || [...seen.children.keys()].some((child) => !hasPrefix(child)));
    const hasAttributes = attributes.length > 0 || [...seen.attributes.keys()].some((key) => !hasPrefix(key));
    const hasText = !hasChildren && (oldText !== undefined || seen.text.hasCharacters);
    if (type && oldText === undefined) seen.text.add('');
    const text = !isGuess ? this.nameOfText(element, hasAttributes) : hasText ? this.guess(seen, oldText) : undefined;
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

  /** Adds and widens the attributes and the elements of a complex type. */
  private growBody(body: Markup, seen: Seen, type: Type | undefined, isGuess: boolean): Edit {
    const { attributes, children, text } = partsOf(type);
    const edit: Edit = { additions: [], changes: [] };
    const isNew = (kind: Addition['kind'], name: string, sighting: Sighting): boolean => {
      const obstacle = hasPrefix(name)
        ? `${name} belongs to XML namespaces, which the schema does not use`
        : kind === 'element' && !isGuess && text !== undefined && 'its parent is declared to hold only text';
      if (obstacle) edit.additions.push({ kind, name, sighting, advice: `It cannot be declared: ${obstacle}.` });
      return !obstacle && !this.isAddedToBase(type, kind === 'element' ? 'children' : 'attributes', name);
    };

    const elements = new Map<string, Markup>();
    for (const [name, sighting] of seen.children) {
      const known = this.survey.find(children, name) as Child | undefined;
      if (known?.isGuess && sighting.repeats && !isList(known)) {
        this.markupOf((known as Child).source).set({ maxOccurs: 'unbounded', 'armory:once': undefined });
        edit.changes.push({ name, change: 'was guessed to occur once, and is now a list' });
      } else if (!known && isNew('element', name, sighting)) {
        const maxOccurs = sighting.repeats || body.get('mixed') === 'true' ? 'unbounded' : undefined;
        const element = body.create('element', { name, type: '', minOccurs: '0', maxOccurs, ...this.marks });
        this.growElement(element, sighting, undefined, true);
        elements.set(name, element);
      }
    }
    if (elements.size > 0 || children.some((child) => child.isGuess && seen.children.has(child.name))) {
      const { globals } = this.model;
      const groupNamed = (ref: string): Markup =>
        this.markupOf(globals.find('group', ref, children[0]?.source as Construct).children[0] as Construct);
      const adviceFor = place(
        [...elements.values()],
        { body, declared: children, seen: seen.children, groupNamed },
        isGuess ? 'all' : 'sequence',
      );
      for (const [name, declaration] of elements)
        edit.additions.push({
          kind: 'element',
          name,
          sighting: seen.children.get(name) as Sighting,
          advice: adviceFor(name),
          declaration,
        });
    }

    for (const [name, sighting] of seen.attributes) {
      const known = this.survey.find(attributes, name);
      if (known?.isGuess) {
        const attribute = this.markupOf(known.declaration as Construct);
        const [old, wider] = [attribute.get('type'), this.guess(sighting, attribute.get('type'))];
        if (wider !== old)
          edit.changes.push({ name: `@${name}`, change: `was guessed as ${old}, and is now ${wider}` });
        attribute.set({ type: wider });
      } else if (!known && isNew('attribute', name, sighting)) {
        const declaration = body.create('attribute', { name, type: this.guess(sighting, undefined), ...this.marks });
        body.add(declaration, body.child('anyAttribute'));
        const advice = `Put it last in ${body.kind === 'complexType' ? 'the type' : `its xs:${body.kind}`}.`;
        edit.additions.push({ kind: 'attribute', name, sighting, advice, declaration });
      }
    }
    return edit;
  }

  private isAddedToBase(type: Type | undefined, kind: 'attributes' | 'children', name: string): boolean {
    const base = this.survey.baseOf(type);
    return (
      base !== undefined &&
      (this.survey.sites.get(base.source)?.[kind].has(name) || this.isAddedToBase(base, kind, name))
    );
  }

  private guess({ text }: Seen, earlier: string | undefined): string {
    return text.type(earlier, (wanted) => this.model.types.some(({ name }) => name === wanted));
  }

  /** Only a type with a name can be extended by attributes, so an inline one then moves to the top of its file. */
  private nameOfText(element: Markup, isExtended: boolean): string | undefined {
    const inline = element.child('simpleType');
    if (!inline || !isExtended) return element.get('type');
    const schema = [...this.files.values()]
      .find((elements) => [...elements.values()].includes(element))
      ?.get(0) as Markup;
    const name = `${element.get('name')}.text${schema.children.length}`;
    element.remove(inline);
    schema.add(inline.set({ name }));
    return name;
  }

  private markupOf({ file, offset }: Construct): Markup {
    const elements = entryOf(this.files, file, () => Markup.parse(this.model.globals.files.get(file)?.text ?? ''));
    return elements.get(offset) as Markup;
  }
}

function partsOf(type: Type | undefined): { attributes: Property[]; children: Child[]; text: string | undefined } {
  if (type?.form !== 'complex') return { attributes: [], children: [], text: type?.name };
  return { attributes: type.attributes, children: type.children, text: type.text?.type.name };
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
