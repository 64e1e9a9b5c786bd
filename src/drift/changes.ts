import {
  type ComplexType,
  isList,
  isMixed,
  type Model,
  orderedKeysOf,
  type Property,
  textTypeOf,
} from '../codegen/model.js';
import type { Construct } from '../codegen/xsd/construct.js';

/** What a growth changes in the tree of a document that was valid before it. */
export interface Change {
  /** An element or an attribute, and the type that has it. */
  name: string;
  type: string;
  /** The rest of a sentence about it. */
  change: string;
}

/** One declaration before and after a growth. */
export interface Pair {
  before: Property;
  after: Property;
  declaration: Construct;
  /** The type that has it, after the growth; none for a root. */
  owner?: ComplexType;
}

/** The declarations of the older model, each once. A type's `name` is its place, which no growth changes. */
export function pairsOf(older: Model, newer: Model): Pair[] {
  const pairs = new Map<Construct, Pair>();

  function addPairs(olds: Property[], news: Property[], owner?: ComplexType): void {
    const byName = new Map(news.map((property) => [property.name, property]));
    for (const before of olds) {
      const { declaration } = before;
      const after = byName.get(before.name);
      if (declaration && after && !pairs.has(declaration)) {
        pairs.set(declaration, { before, after, declaration, owner });
      }
    }
  }

  const newTypes = new Map(newer.types.map((type) => [type.name, type]));
  for (const type of older.types) {
    const owner = newTypes.get(type.name);
    if (type.form !== 'complex' || owner?.form !== 'complex') continue;
    addPairs(type.children, owner.children, owner);
    addPairs(type.attributes, owner.attributes, owner);
  }
  addPairs(older.roots, newer.roots);
  return [...pairs.values()];
}

export function changesToTree(older: Model, newer: Model): Change[] {
  return pairsOf(older, newer).flatMap((pair) => {
    const { before, declaration, owner } = pair;
    const name = declaration.kind === 'attribute' ? `@${before.name}` : before.name;
    const type = owner?.name ?? before.type.name;
    const changes = [...changesOfContent(pair), ...changesOfNames(pair)];
    return changes.map((change): Change => ({ name, type, change }));
  });
}

function* changesOfContent({ before, after, owner }: Pair): Generator<string> {
  if (isList(after) && !isList(before)) {
    const isOrdered = owner !== undefined && orderedKeysOf(owner)?.includes(after.key);
    yield `was guessed to occur once, and is now a list${isOrdered ? ', which counts for $order' : ''}`;
  }
  if (isMixed(after.type) && !isMixed(before.type)) {
    yield 'now holds both text and elements, so its text is in $text';
    return;
  }
  const oldText = spelledTextType(before);
  const newText = spelledTextType(after);
  if (before.isGuess && oldText !== newText) yield `was guessed as ${oldText ?? 'empty'}, and is now ${newText}`;
  if (before.type.form === 'simple' && after.type.form === 'complex') {
    yield 'has its first attribute, so its value is now { value, … }';
  }
}

/** As the schema has it: the model gives an attribute that may be blank the type of its other values. */
function spelledTextType({ type, declaration }: Property): string | undefined {
  const named = type.form === 'simple' ? declaration?.attributes.type : undefined;
  return named ?? textTypeOf(type);
}

function* changesOfNames({ before, after }: Pair): Generator<string> {
  if (before.key !== after.key) yield `had the key ${before.key}, and now has the key ${after.key}`;
  if (before.type.form === 'simple' && before.type.isBuiltIn) return;
  const { identifier } = before.type;
  if (before.type.name === after.type.name) {
    if (identifier !== after.type.identifier) yield `had the type ${identifier}, now named ${after.type.identifier}`;
  } else if (before.type.form === 'complex') {
    yield `no longer has the type ${identifier}`;
  }
}
