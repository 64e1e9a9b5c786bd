import { dirname, relative } from 'node:path';
import type { ComplexType, Field, Model, SimpleType, Type } from '../model.js';
import { BUILT_IN } from './built-in.js';
import { atMostOne, type Construct, forbid, required, SchemaError } from './construct.js';
import { Globals, type ReadFile } from './globals.js';
import { readParticles } from './particle.js';
import { readLiteral, restrict, unite, type Values } from './simple-type.js';

/** Reads a schema and its includes into the model. Throws a `SchemaError` at anything it would have to drop. */
export function readSchema(file: string, read: ReadFile): Model {
  return new SchemaReader(new Globals(file, read), dirname(file)).model();
}

class SchemaReader {
  private readonly types = new Map<Construct, Type>();
  private readonly builtIns = new Set<SimpleType>();
  private readonly identifiers = new Map<Construct, string>();

  constructor(
    private readonly globals: Globals,
    private readonly folder: string,
  ) {}

  model(): Model {
    const all = this.globals.all();
    const named = all.filter(({ kind }) => kind.endsWith('Type'));
    // Named types choose first, so that adding an inline type never renames one.
    for (const type of named) this.identify(type, required(type, 'name'));
    const roots = all.filter(({ kind }) => kind === 'element').map((element) => this.field(element, ''));
    // What nothing refers to is read too, so that nothing unsupported hides in it.
    for (const construct of all) {
      const name = required(construct, 'name');
      if (named.includes(construct)) this.type(construct, name);
      if (construct.kind.startsWith('attribute')) this.attributes(construct, name);
      if (construct.kind === 'group') readParticles(construct, this.globals, (element) => this.field(element, name));
    }
    const ordered = new Set([...named.map((type) => this.type(type, '')), ...this.types.values(), ...this.builtIns]);
    return { documentation: this.globals.documentation.join('\n\n'), roots, types: [...ordered] };
  }

  private field(use: Construct, owner: string): Field {
    const declaration = this.globals.follow(use);
    const name = required(declaration, 'name');
    const type = this.typeOf(declaration, use === declaration && owner ? `${owner}/${name}` : name);
    const { use: usage = 'optional', default: fallback = declaration.attributes.default } = use.attributes;
    if (usage !== 'optional' && usage !== 'required') throw new SchemaError(use, `use="${usage}" is not supported`);
    if (use.kind === 'attribute' && type.form === 'complex')
      throw new SchemaError(use, `the attribute ${name} needs a simple type`);
    if (fallback !== undefined) {
      const values = type.form === 'simple' ? type : type.text?.type;
      if (values?.form !== 'simple') throw new SchemaError(use, 'default is not supported on an element without text');
      readLiteral(fallback, values, use);
    }
    // A key such as "constructor" would seem to be present on every object.
    const key = name in Object.prototype ? `${name}_` : name;
    const documentation = use.documentation ?? declaration.documentation;
    if (use.kind === 'attribute' && usage === 'optional' && type.form === 'simple' && type.member)
      return { name, key, type: type.member, isRequired: false, omitsBlank: true, default: fallback, documentation };
    return { name, key, type, isRequired: usage === 'required', default: fallback, documentation };
  }

  private typeOf(declaration: Construct, place: string): Type {
    const inline = atMostOne(declaration.children);
    const { name, type } = declaration.attributes;
    if (!inline && type) return this.namedType(type, declaration);
    if (!inline) throw new SchemaError(declaration, `${name} has no type, and xs:anyType is not supported`);
    forbid(declaration, ['type'], 'beside an inline type');
    forbid(inline, ['name'], 'below the top level');
    return this.type(inline, place);
  }

  private namedType(name: string, from: Construct): Type {
    if (!name.startsWith('xs:')) return this.type(this.globals.find('type', name, from), name);
    const type = BUILT_IN.get(name);
    if (!type) throw new SchemaError(from, `the type ${name} is not supported`);
    this.builtIns.add(type);
    return type;
  }

  private simpleType(name: string, from: Construct): SimpleType {
    const type = this.namedType(name, from);
    if (type.form === 'complex')
      throw new SchemaError(from, `xs:${from.kind} of the complex type ${name} is not supported`);
    return type;
  }

  private type(construct: Construct, name: string): Type {
    const known = this.types.get(construct);
    if (known) return known;
    const named = { name, identifier: this.identify(construct, name), documentation: documentationOf(construct) };
    if (construct.kind === 'simpleType') {
      const type: SimpleType = { form: 'simple', isBuiltIn: false, ...named, ...this.values(construct) };
      this.types.set(construct, type);
      return type;
    }
    const file = relative(this.folder, construct.file).replaceAll('\\', '/');
    const type: ComplexType = { form: 'complex', ...named, file, attributes: [], children: [], needs: [] };
    // Known before it is filled, since it may hold itself.
    this.types.set(construct, type);
    this.fill(type, construct);
    return type;
  }

  private values(simpleType: Construct): Values {
    return this.globals.expand(simpleType, () => {
      const derivation = atMostOne(simpleType.children);
      if (!derivation) throw new SchemaError(simpleType, 'xs:simpleType has no xs:restriction');
      const { base, memberTypes = base } = derivation.attributes;
      const members = [
        ...(memberTypes?.split(/\s+/) ?? []).map((name) => this.simpleType(name, derivation)),
        ...derivation.children.filter(({ kind }) => kind === 'simpleType').map((inline) => this.values(inline)),
      ];
      if (derivation.kind === 'union') return unite(derivation, members);
      if (!members[0] || members[1]) throw new SchemaError(derivation, 'xs:restriction needs exactly one base');
      return restrict(
        members[0],
        derivation.children.filter(({ kind }) => kind !== 'simpleType'),
      );
    });
  }

  private fill(type: ComplexType, construct: Construct): void {
    const isAttribute = ({ kind }: Construct) => kind.startsWith('attribute');
    const content = atMostOne(construct.children.filter((child) => !isAttribute(child)));
    let attributes = construct.children.filter(isAttribute);
    if (content?.kind === 'simpleContent') {
      atMostOne(construct.children);
      const extension = atMostOne(content.children);
      if (!extension) throw new SchemaError(content, 'xs:simpleContent has no xs:extension');
      type.text = {
        name: 'value',
        key: 'value',
        type: this.simpleType(required(extension, 'base'), extension),
        isRequired: true,
      };
      attributes = extension.children;
    } else if (content) {
      Object.assign(
        type,
        this.globals.afresh(() => readParticles(content, this.globals, (element) => this.field(element, type.name))),
      );
    }
    for (const attribute of attributes.flatMap((child) => this.attributes(child, type.name))) {
      if (type.attributes.some(({ name }) => name === attribute.name)) {
        throw new SchemaError(construct, `the attribute ${attribute.name} is declared twice in ${type.name}`);
      }
      const isTaken = [type.text, ...type.children].some((field) => field?.key === attribute.key);
      type.attributes.push(isTaken ? { ...attribute, key: `@${attribute.name}` } : attribute);
    }
  }

  private attributes(construct: Construct, owner: string): Field[] {
    if (construct.kind === 'attribute') return [this.field(construct, owner)];
    const group = this.globals.follow(construct);
    return this.globals.expand(group, () =>
      group.children.flatMap((child) => this.attributes(child, required(group, 'name'))),
    );
  }

  private identify(construct: Construct, name: string): string {
    const known = this.identifiers.get(construct);
    if (known) return known;
    const stem = name
      .replace(/(?:^|[^\p{L}\p{N}]+)(.?)/gu, (_, initial: string) => initial.toUpperCase())
      .replace(/^(?!\p{L})/u, 'T');
    const taken = new Set(this.identifiers.values());
    let identifier = stem;
    for (let number = 2; taken.has(identifier); number++) identifier = stem + number;
    this.identifiers.set(construct, identifier);
    return identifier;
  }
}

/** A type's own notes, and those on the groups and facets in it, which have no declaration of their own. */
function documentationOf(construct: Construct): string | undefined {
  const { documentation, attributes, children } = construct;
  const own = documentation && attributes.value !== undefined ? `${attributes.value}: ${documentation}` : documentation;
  const inner = children.filter(({ kind }) => kind !== 'element' && kind !== 'attribute').map(documentationOf);
  return [own, ...inner].filter(Boolean).join(' ') || undefined;
}
