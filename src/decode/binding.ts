import type { ComplexEntry, FieldEntry, SimpleEntry, ValidationError, Validator } from './binding-table.js';

/** The list of the runs of text in mixed content. */
export const TEXT_KEY = '$text';
export const NIL_MARK = '$nil';

/** The value of an element of a complex type. */
export type TypedObject = Record<string, unknown>;

/** A type of the generated table, linked and indexed for reading. */
export interface Binding {
  /** The XSD's name for it. */
  name: string;
  /** Absent for a simple type, whose value stands in the tree without an object around it. */
  complex: ComplexEntry | undefined;
  text: TextType | undefined;
  attributes: Fields;
  children: Fields;
  validator: Validator | undefined;
}

export interface TextType extends Omit<SimpleEntry, 'members'> {
  members: Binding[];
  /** Whether ajv can judge its values alone. */
  isPlain: boolean;
}

export interface Field extends Omit<FieldEntry, 'type' | 'list' | 'nillable' | 'variants'> {
  key: string;
  type: Binding;
  list: boolean;
  nillable: boolean;
  rank: number;
  /** 0 for what no growth declared. */
  round: number;
  isGuess: boolean;
  /** The types that take the place of its own, by `NIL_MARK` or by the name in `xsi:type`. */
  variants: ReadonlyMap<string, Binding> | undefined;
}

export function isGuess(field: Field | undefined): boolean {
  return field?.isGuess === true;
}

export class Fields {
  readonly all: Field[] = [];
  readonly withDefault: Field[] = [];
  wildcard: Field | undefined;
  /** In mixed content, the field of its runs of text. */
  runs: Field | undefined;
  private readonly byKey = new Map<string, Field>();
  private readonly byName = new Map<string, Field>();
  private readonly byLowerCase = new Map<string, Field>();

  add(field: Field): void {
    this.all.push(field);
    this.byKey.set(field.key, field);
    if (field.key === TEXT_KEY) this.runs = field;
    if (field.wildcard) this.wildcard = field;
    if (field.default !== undefined) this.withDefault.push(field);
    this.byName.set(field.name, field);
    this.byLowerCase.set(field.name.toLowerCase(), field);
  }

  /** The field of that name or, failing that, of that name in another case. */
  find(name: string): Field | undefined {
    return this.byName.get(name) ?? this.byLowerCase.get(name.toLowerCase());
  }

  exactly(name: string): Field | undefined {
    return this.byName.get(name);
  }

  withKey(key: string): Field | undefined {
    return this.byKey.get(key);
  }
}

/** The elements that a type may hold, at any depth. */
export function fieldsBelow({ children }: Binding): Field[] {
  const below = new Set(children.all);
  for (const { type } of below) {
    for (const child of type.children.all) below.add(child);
  }
  return [...below];
}

/** The key of a value's variant: `$nil`, the name in its `$type`, or nothing. */
export function markOf(value: unknown): string {
  const { $nil, $type = '' } = (value ?? {}) as { $nil?: true; $type?: string };
  return $nil ? NIL_MARK : $type;
}

/** The type that a field's value has; none for a nil that is `null`. */
export function typeOfValue(value: unknown, { type, nillable, variants }: Field): Binding | undefined {
  const isNull = value === null && nillable && !variants?.has(NIL_MARK) && type.text?.kind !== 'any';
  return isNull ? undefined : (variants?.get(markOf(value)) ?? type);
}

/** What ajv finds wrong with a value. The generated code throws its list of errors once that passes the limit. */
export function errorsOf(value: unknown, type: Binding | undefined): ValidationError[] {
  const validator = type?.validator;
  try {
    if (!validator || validator(value)) return [];
  } catch (thrown) {
    if (!Array.isArray(thrown)) throw thrown;
    return thrown;
  }
  // Taken out, or the validator would keep them alive.
  return validator.errors?.splice(0) ?? [];
}
