import type { ComplexEntry, FieldEntry, SimpleEntry, Table } from '../../generated/table.js';

/** A type of the generated table, linked and indexed for reading. */
export interface Binding {
  /** The XSD's name for it. */
  name: string;
  /** Absent for a simple type, whose value stands in the tree without an object around it. */
  complex?: ComplexEntry;
  text?: SimpleEntry;
  attributes: Fields;
  children: Fields;
}

export interface Field {
  name: string;
  key: string;
  type: Binding;
  list: boolean;
  omitsBlank: boolean;
  rank: number;
  default: string | undefined;
}

export class Fields {
  readonly all: Field[] = [];
  readonly withDefault: Field[] = [];
  private readonly byName = new Map<string, Field>();
  private readonly byLowerCase = new Map<string, Field>();

  add(field: Field): void {
    this.all.push(field);
    if (field.default !== undefined) this.withDefault.push(field);
    this.byName.set(field.name, field);
    this.byLowerCase.set(field.name.toLowerCase(), field);
  }

  /** The field of that name or, failing that, of that name in another case. */
  find(name: string): Field | undefined {
    return this.byName.get(name) ?? this.byLowerCase.get(name.toLowerCase());
  }

  withKey(key: string): Field | undefined {
    return this.all.find((field) => field.key === key);
  }
}

/** The root elements of a table, from which every other field can be reached. */
export function link({ roots, types }: Table): Fields {
  const bindings = new Map<string, Binding>();

  function toField({ name, key = name, type, list, omitsBlank, rank = 0, default: fallback }: FieldEntry): Field {
    return {
      name,
      key,
      type: bindings.get(type) ?? toBinding(type),
      list: list ?? false,
      omitsBlank: omitsBlank ?? false,
      rank,
      default: fallback,
    };
  }

  function toBinding(name: string): Binding {
    const entry = types[name] as SimpleEntry | ComplexEntry;
    const complex = 'kind' in entry ? undefined : entry;
    const text = (complex ? complex.text && types[complex.text] : entry) as SimpleEntry | undefined;
    const binding = { name, complex, text, attributes: new Fields(), children: new Fields() };
    bindings.set(name, binding);
    for (const attribute of complex?.attributes ?? []) binding.attributes.add(toField(attribute));
    for (const child of complex?.children ?? []) binding.children.add(toField(child));
    return binding;
  }

  const fields = new Fields();
  for (const [name, type] of Object.entries(roots)) fields.add(toField({ name, type }));
  return fields;
}
