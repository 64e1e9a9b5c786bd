import { dirname, relative } from 'node:path';
import { NIL_MARK, TEXT_KEY } from '../../decode/binding.js';
import { entryOf } from '../../entry-of.js';
import {
  type ComplexType,
  type Model,
  type Named,
  type Property,
  type Scalar,
  type SimpleType,
  type Type,
  typesBelow,
  typesOf,
  type ValueSpace,
} from '../model.js';
import { ANY_ATTRIBUTES, ANY_ELEMENT, ANY_TYPE, BUILT_IN } from './built-in.js';
import { type Construct, childOf, isSet, required, SchemaError } from './construct.js';
import { type Content, readContent, readWildcard } from './content.js';
import { derivedTypes } from './derived.js';
import { Globals, type ReadFile } from './globals.js';
import { isFacet } from './grammar.js';
import { readMarks } from './marks.js';
import { assignKeys, Names, pinnedTypeNames } from './names.js';
import { readParticles } from './particle.js';
import { findNonEmptyMember, orEmpty, readLiteral, restrict, restrictToValue } from './simple-type.js';
import { assertValidSchema } from './valid-schema.js';

export interface SchemaModel extends Model {
  globals: Globals;
}

/** Reads a schema and its includes into the model. Throws a `SchemaError` at anything it would have to drop. */
export function readSchema(file: string, read: ReadFile): SchemaModel {
  const globals = new Globals(file, read);
  assertValidSchema(globals);
  return { ...new SchemaReader(globals, dirname(file)).model(), globals };
}

class SchemaReader {
  private readonly names = new Names();
  private readonly named = new Map<Construct, Named>();
  private readonly types = new Map<Construct, Type>();
  /** The types that a `fixed`, `xsi:nil` or `xsi:type` makes, by the construct that they stem from. */
  private readonly fixed = new Map<Construct, Type>();
  private readonly variants = new Map<Construct, Map<string, ComplexType>>();

  constructor(
    private readonly globals: Globals,
    private readonly folder: string,
  ) {}

  model(): Model {
    const ofKind = (wanted: RegExp): Construct[] => this.globals.all().filter(({ kind }) => wanted.test(kind));
    // Named types choose first, so that adding an inline type never renames one.
    for (const type of ofKind(/Type$/)) this.name(type, required(type, 'name'));
    this.names.reserve(this.globals.all().flatMap(pinnedTypeNames));
    const roots = ofKind(/^element$/).map((element) => this.property(element, ''));
    const named = ofKind(/Type$/).map((type) => this.type(type, ''));
    const attributes = ofKind(/^attribute$/).map((attribute) => this.property(attribute, ''));
    const types = typesBelow([...named, ...this.types.values(), ...[...roots, ...attributes].flatMap(typesOf)]);
    const paragraphs = [...this.globals.files.values()].flatMap(({ schema }) => schema.documentation ?? []);
    return { documentation: paragraphs.join('\n\n'), roots, attributes, types: [...types] };
  }

  private property(use: Construct, owner: string): Property {
    if (use.kind === 'any') {
      return {
        name: '*',
        key: '$any',
        type: ANY_ELEMENT,
        isRequired: false,
        wildcard: readWildcard(use),
        documentation: use.documentation,
      };
    }
    const declaration = this.globals.follow(use);
    const name = required(declaration, 'name');
    const step = use.kind === 'attribute' ? `@${name}` : name;
    const place = use === declaration && owner ? `${owner}/${step}` : step;
    let type = this.typeOf(declaration, place);
    if (isSet(declaration, 'abstract') || (type.form === 'complex' && isSet(type.source, 'abstract'))) {
      throw new SchemaError(declaration, `${name} is abstract, and substitution is not supported`);
    }
    const isRequired = use.attributes.use === 'required';
    const nonEmptyMember =
      use.kind === 'attribute' && !isRequired && type.form === 'simple' ? type.nonEmptyMember : undefined;
    type = nonEmptyMember ?? type;

    const withValue = [use, declaration].find(
      ({ attributes }) => (attributes.fixed ?? attributes.default) !== undefined,
    );
    const { fixed, default: given = fixed } = withValue?.attributes ?? {};
    if (withValue && fixed !== undefined) {
      type = entryOf(this.fixed, withValue, () => this.fixedType(type, fixed, withValue, place));
    }
    // An absent attribute that is required stays absent, and so does one whose default is the blank.
    const fallback = isRequired || (nonEmptyMember && !given?.trim()) ? undefined : given;
    if (withValue && fallback !== undefined) checkDefault(fallback, type, withValue);
    const nillable = isSet(declaration, 'nillable') && fixed === undefined ? true : undefined;
    const variants =
      type.form === 'complex' && fixed === undefined ? this.variantsOf(type, declaration, nillable) : undefined;
    const documentation = use.documentation ?? declaration.documentation;
    return {
      name,
      key: name,
      type,
      isRequired,
      omitsBlank: nonEmptyMember ? true : undefined,
      default: fallback,
      fixed: use.kind === 'element' ? fixed : undefined,
      nillable,
      variants,
      documentation,
      declaration,
      ...readMarks(declaration),
    };
  }

  private typeOf(declaration: Construct, place: string): Type {
    const [inline] = declaration.children;
    if (inline) return this.type(inline, place);
    const untyped = declaration.kind === 'attribute' ? 'xs:anySimpleType' : 'xs:anyType';
    return this.namedType(declaration.attributes.type ?? untyped, declaration);
  }

  private namedType(name: string, from: Construct): Type {
    const type = name.startsWith('xs:') ? BUILT_IN.get(name) : this.type(this.globals.find('type', name, from), name);
    if (!type) throw new SchemaError(from, `the type ${name} is not supported`);
    return type;
  }

  private simpleType(name: string, from: Construct): SimpleType {
    const type = this.namedType(name, from);
    if (type.form === 'complex' || type === ANY_TYPE) {
      throw new SchemaError(from, `xs:${from.kind} needs a simple type, which ${name} is not`);
    }
    return type;
  }

  private name(construct: Construct, wanted: string): Named {
    return entryOf(this.named, construct, () => ({
      ...this.names.take(wanted, construct.parent?.attributes['armory:typeName']),
      documentation: documentationOf(construct),
    }));
  }

  private type(source: Construct, place: string): Type {
    const known = this.types.get(source);
    if (known) return known;
    const named = this.name(source, place);
    if (source.kind === 'simpleType') {
      return entryOf(this.types, source, () => simple(named, this.valueSpace(source, named.name)));
    }

    const type = this.complex(named, source);
    // Known before it is filled, since it may hold itself.
    this.types.set(source, type);
    this.globals.insideElement(() => this.fill(type, readContent(source, this.globals)));
    return type;
  }

  private valueSpace(simpleType: Construct, name: string): ValueSpace {
    return this.globals.expand(simpleType, () => {
      const derivation = simpleType.children[0] as Construct;
      const { base, itemType = base, memberTypes = itemType } = derivation.attributes;
      const named = (memberTypes?.match(/\S+/g) ?? []).map((member) => this.simpleType(member, derivation));
      const inline = derivation.children.filter(({ kind }) => kind === 'simpleType');
      const unnamed = [...named, ...inline.map((member) => this.valueSpace(member, name))];
      if (derivation.kind === 'restriction') {
        return restrict(unnamed[0] as ValueSpace, derivation.children.filter(isFacet));
      }

      // An inline member becomes a type of its own only where the tree has values of it.
      const memberAt = (at: number): SimpleType =>
        named[at] ?? (this.type(inline[at - named.length] as Construct, `${name}/member`) as SimpleType);
      const nonEmptyMember = derivation.kind === 'union' ? findNonEmptyMember(unnamed) : undefined;
      if (nonEmptyMember) return orEmpty(memberAt(unnamed.indexOf(nonEmptyMember)));
      const members = unnamed.map((_, at) => memberAt(at));
      return {
        kind: derivation.kind as 'list' | 'union',
        whiteSpace: 'collapse',
        nullable: false,
        members,
        facets: {},
      };
    });
  }

  private fill(type: ComplexType, content: Content): void {
    if (content.text) {
      type.text = { name: 'value', key: 'value', type: this.textType(content.text, type.name), isRequired: true };
    }
    const toProperty = (use: Construct): Property => this.property(use, ownerOf(use, type.name));
    Object.assign(type, readParticles(content.groups, this.globals, toProperty));
    if (type.text && type.children.length > 0) {
      throw new SchemaError(type.source, 'elements beside text are not supported');
    }
    if (content.isMixed && !type.text) {
      const runs = { name: TEXT_KEY, key: TEXT_KEY, type: this.namedType('xs:string', type.source), isRequired: false };
      type.children.unshift({ ...runs, source: type.source, min: 1, max: Infinity, rank: 0, excludes: [] });
    }
    type.attributes = this.attributes(content, type.name);
    assignKeys(type);
  }

  private textType({ base, from, restrictions }: NonNullable<Content['text']>, owner: string): SimpleType {
    let type = this.simpleType(base, from);
    for (const restriction of restrictions) {
      const inline = childOf(restriction, 'simpleType');
      const wider = inline ? this.valueSpace(inline, owner) : type;
      const narrowed = restrict(wider, restriction.children.filter(isFacet));
      type = entryOf(this.types, restriction, () => simple(this.names.take(`${owner}/value`), narrowed)) as SimpleType;
    }
    return type;
  }

  private attributes({ attributes, wildcard }: Content, owner: string): Property[] {
    const uses = attributes.filter(({ attributes }) => attributes.use !== 'prohibited');
    const properties = uses.map((use) => this.property(use, ownerOf(use, owner)));
    return wildcard
      ? [...properties, { name: '*', key: '$anyAttributes', type: ANY_ATTRIBUTES, isRequired: false, wildcard }]
      : properties;
  }

  private fixedType(type: Type, text: string, declaration: Construct, place: string): Type {
    const values = type.form === 'simple' ? type : type.text?.type;
    if (values?.form !== 'simple' || values === ANY_TYPE) {
      throw new SchemaError(declaration, 'fixed is supported only on typed text');
    }
    const fixed = simple(this.names.take(`${place}/fixed`), restrictToValue(values, text, declaration));
    return type.form === 'simple'
      ? fixed
      : { ...type, ...this.names.take(place), text: { ...(type.text as Property), type: fixed } };
  }

  private variantsOf({ source }: ComplexType, element: Construct, nillable: boolean | undefined): Property['variants'] {
    const variants = derivedTypes(element, source, this.globals).map((type): [string, ComplexType] => {
      const name = required(type, 'name');
      return [name, this.variant(type, '$type', name)];
    });
    // A nil element still has its attributes, which null could not hold.
    const { attributes = [], wildcard } = nillable
      ? this.globals.insideElement(() => readContent(source, this.globals))
      : {};
    if (attributes.length > 0 || wildcard) variants.push([NIL_MARK, this.variant(source, NIL_MARK, true)]);
    return variants.length > 0 ? variants : undefined;
  }

  private variant(source: Construct, key: string, mark: Scalar): ComplexType {
    const made = entryOf(this.variants, source, () => new Map());
    if (made.has(key)) return made.get(key) as ComplexType;
    const { name, documentation } = this.name(source, '');
    const named = this.names.take(`${name}/${key === NIL_MARK ? 'nil' : 'typed'}`);
    const type = this.complex({ ...named, documentation }, source);
    made.set(key, type);
    this.globals.insideElement(() => {
      const content = readContent(source, this.globals);
      this.fill(type, key === NIL_MARK ? { ...content, groups: [], text: undefined, isMixed: false } : content);
    });
    const values = { kind: mark === true ? 'boolean' : 'string', whiteSpace: 'collapse', nullable: false } as const;
    const markType = {
      ...simple(this.names.take(`${type.name}/mark`), { ...values, facets: { enum: [mark] } }),
      isBuiltIn: true,
    };
    type.attributes.unshift({ name: key, key, type: markType, isRequired: true });
    return type;
  }

  private complex(named: Named, source: Construct): ComplexType {
    const file = relative(this.folder, source.file).replaceAll('\\', '/');
    return { form: 'complex', ...named, source, file, attributes: [], children: [], needs: [] };
  }
}

function simple(named: Named, values: ValueSpace): SimpleType {
  return { ...values, form: 'simple', isBuiltIn: false, documentation: undefined, ...named };
}

/** An inherited or grouped declaration is named after the type or the group of attributes that it stands in. */
function ownerOf({ parent }: Construct, user: string): string {
  if (!parent) return user;
  return parent.kind === 'complexType' || parent.kind === 'attributeGroup'
    ? (parent.attributes.name ?? user)
    : ownerOf(parent, user);
}

function checkDefault(text: string, type: Type, declaration: Construct): void {
  const values = type.form === 'simple' ? type : type.text?.type;
  if (values?.form !== 'simple') {
    throw new SchemaError(declaration, 'default is not supported on an element without text');
  }
  if (values.role === 'ID') throw new SchemaError(declaration, 'the schema is not valid: an xs:ID can have no default');
  const value = values.members || values === ANY_TYPE ? null : readLiteral(text, values, declaration);
  if (values.kind === 'integer' && !Number.isSafeInteger(value ?? 0)) {
    throw new SchemaError(declaration, `the default ${text} is not supported: whole numbers stop at 2^53 - 1`);
  }
}

/** A type's own documentation, and that of the groups and facets in it, which have no declaration of their own. */
function documentationOf(construct: Construct): string | undefined {
  const { documentation, attributes, children } = construct;
  const own = documentation && attributes.value !== undefined ? `${attributes.value}: ${documentation}` : documentation;
  const inner = children.filter(({ kind }) => kind !== 'element' && kind !== 'attribute').map(documentationOf);
  return [own, ...inner].filter(Boolean).join(' ') || undefined;
}
