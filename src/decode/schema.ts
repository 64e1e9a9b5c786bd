import type { Outline } from '../documents/prolog.js';
import { type Binding, type Field, Fields, type TextType } from './binding.js';
import type { ComplexEntry, FieldEntry, SimpleEntry, Table, Validators } from './table.js';

/** A generated table and its validators, linked for reading. */
export interface Schema {
  roots: Fields;
  /** The global attributes. */
  attributes: Fields;
  types: ReadonlyMap<string, Binding>;
  outline: Outline;
  /** Content that is kept as it stands may be mixed, and then its white space counts. */
  dropIndentation: boolean;
}

export function link(table: Table, validators: Validators): Schema {
  const types = new Map<string, Binding>();
  for (const entry of table.types) {
    const { name } = entry;
    const complex = isComplex(entry) ? entry : undefined;
    const [attributes, children] = [new Fields(), new Fields()];
    types.set(name, { name, complex, text: undefined, attributes, children, validator: validators.get(name) });
  }
  const typeOf = (name: string): Binding => types.get(name) as Binding;

  function toText(entry: SimpleEntry): TextType {
    const { name, kind, whiteSpace, nullable, members = [], primitive, role, patterns, rules } = entry;
    const isPlain = !rules && !role && members.length === 0 && kind !== 'any';
    return {
      name,
      kind,
      whiteSpace,
      nullable,
      members: members.map(typeOf),
      primitive,
      role,
      patterns,
      rules,
      isPlain,
    };
  }

  function toField(entry: FieldEntry): Field {
    const { name, key = name, list = false, omitsBlank = false, rank = 0, nillable = false, wildcard } = entry;
    const variants = entry.variants && new Map(entry.variants.map(([mark, type]) => [mark, typeOf(type)]));
    return {
      name,
      key,
      type: typeOf(entry.type),
      list,
      omitsBlank,
      rank,
      default: entry.default,
      nillable,
      variants,
      wildcard,
    };
  }

  function fill(fields: Fields, entries: FieldEntry[]): Fields {
    for (const entry of entries) fields.add(toField(entry));
    return fields;
  }

  for (const entry of table.types) if (!isComplex(entry)) typeOf(entry.name).text = toText(entry);
  for (const { name, text, attributes, children } of table.types.filter(isComplex)) {
    const type = typeOf(name);
    type.text = text === undefined ? undefined : typeOf(text).text;
    fill(type.attributes, attributes);
    fill(type.children, children);
  }
  const roots = fill(new Fields(), table.roots);
  const dropIndentation = [...types.values()].every(({ text }) => text?.kind !== 'any');
  return { roots, attributes: fill(new Fields(), table.attributes), types, outline: outlineOf(roots), dropIndentation };
}

function isComplex(entry: SimpleEntry | ComplexEntry): entry is ComplexEntry {
  return !('kind' in entry);
}

/** What the splitter needs to tell a nested root, or a value that fell out of one, from the next document. */
export function outlineOf(roots: Fields): Outline {
  const lower = ({ name }: Field): string => name.toLowerCase();
  const holdersOf = (root: Field): string[] => [
    ...new Set(
      fieldsBelow(root)
        .filter(({ type }) => type.children.find(root.name))
        .map(lower),
    ),
  ];
  return {
    roots: new Map(roots.all.map((root) => [lower(root), holdersOf(root)])),
    inner: new Set(roots.all.flatMap(fieldsBelow).map(lower)),
  };
}

function fieldsBelow(root: Field): Field[] {
  const types = new Set([root.type]);
  for (const { children } of types) for (const { type } of children.all) types.add(type);
  return [...types].flatMap(({ children }) => children.all);
}

/** A compiled schema as plain data, which can cross threads. */
export interface SchemaCode {
  table: Table;
  validatorCode: string;
}

export function load({ table, validatorCode }: SchemaCode): Schema {
  return link(table, new Function(validatorCode)());
}
