import { type Fault, fault } from '../issue/fault.js';
import { MAX_ISSUES, tooManyIssues } from '../issue/limits.js';
import { quote } from '../issue/printable.js';
import type { XmlNode } from '../xml/tree.js';
import { bind, bindValue, type Context } from './bind.js';
import { errorsOf, type Field, type TextType, typeOfValue } from './binding.js';
import { explain } from './explain.js';
import { markLostValuesAsErrors } from './lost-values.js';
import type { Schema } from './schema.js';
import { faultAt, label, type Spot } from './spot.js';
import { wordsOf } from './value.js';

/** Ends the reading of a document that has more issues than anyone would read, or memory hold. */
class TooManyIssues extends Error {}

/** Binds a tree and validates the result. It knows only what the generated code tells it. */
export function check(tree: XmlNode, root: Field, schema: Schema): { value: unknown; faults: Fault<Spot>[] } {
  const checker = new Checker(schema);
  try {
    const value = checker.check(tree, root);
    checker.checkReferences();
    markLostValuesAsErrors(checker.faults, root, schema);
    return { value, faults: checker.faults };
  } catch (error) {
    // A pattern runs out of stack on a value of many megabytes.
    if (!(error instanceof TooManyIssues || error instanceof RangeError)) throw error;
    const message =
      error instanceof RangeError ? 'a value is too long to be checked against its pattern' : tooManyIssues();
    return { value: undefined, faults: [fault('limit', message)] };
  }
}

class Checker implements Context {
  readonly faults: Fault<Spot>[] = [];

  private ids: Set<string> | undefined;
  private references: [id: string, spot: Spot][] | undefined;

  constructor(readonly schema: Schema) {}

  report(...found: Parameters<typeof faultAt>): void {
    if (this.faults.push(faultAt(...found)) > MAX_ISSUES) throw new TooManyIssues();
  }

  noteIds(text: string, type: TextType, spot: Spot): void {
    const { role } = (type.kind === 'list' && type.members[0]?.text) || type;
    for (const id of role === 'ID' || role === 'IDREF' ? wordsOf(text) : []) {
      this.ids ??= new Set();
      this.references ??= [];
      if (role === 'IDREF') this.references.push([id, spot]);
      else if (!this.ids.has(id)) this.ids.add(id);
      else
        this.report(
          spot,
          'repeated',
          `${label(spot.node, spot.attribute)} has the ID ${quote(id)} again; expected each ID once`,
        );
    }
  }

  checkReferences(): void {
    for (const [id, spot] of this.references ?? []) {
      if (!this.ids?.has(id))
        this.report(
          spot,
          'invalid-value',
          `${label(spot.node, spot.attribute)} is ${quote(id)}; expected an ID of the document`,
        );
    }
  }

  check(node: XmlNode, field: Field, attribute?: string): unknown {
    const before = this.faults.length;
    const given = attribute === undefined ? undefined : node.attributes.find(([name]) => name === attribute);
    const value = given
      ? bindValue(given[1], field.type.text as TextType, this, node, attribute)
      : bind(node, field, this);
    const type = typeOfValue(value, field);
    const errors = errorsOf(value, type);
    if (!type || errors.length === 0) return value;
    if (errors.length > MAX_ISSUES) throw new TooManyIssues();
    explain(errors, { node, type, value, attribute: given }, this.faults.slice(before), this);
    return value;
  }
}
