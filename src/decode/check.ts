import { type Fault, fault } from '../issue/fault.js';
import type { IssueCode } from '../issue/issue.js';
import { MAX_ISSUES, tooManyIssues } from '../issue/limits.js';
import { quote } from '../issue/printable.js';
import { namespaceOf } from '../xml/namespace.js';
import type { XmlNode } from '../xml/tree.js';
import { bind, bindValue } from './bind.js';
import { errorsOf, type Field, type TextType, typeOfValue } from './binding.js';
import type { Context } from './context.js';
import { explain } from './explain.js';
import type { Schema } from './schema.js';
import { faultAt, label, type Spot } from './spot.js';
import { atomsOf } from './value.js';

const UNDECLARED_NAME = 'a name that needs no declaration, since a typed tree keeps none of a prefix or an entity';

/** Ends the reading of a document that has more issues than anyone would read, or memory hold. */
class TooManyIssues extends Error {}

export interface Checked {
  /** Absent past a limit, which is then the only fault. */
  value: unknown;
  faults: Fault<Spot>[];
}

/** Binds a tree and validates the result. A tree that `isWritten` by us must also declare the names in its values. */
export function check(tree: XmlNode, root: Field, schema: Schema, isWritten = false): Checked {
  const checker = new Checker(schema, isWritten);
  try {
    const value = checker.check(tree, root);
    checker.checkReferences();
    return { value, faults: checker.faults };
  } catch (error) {
    if (error instanceof TooManyIssues) return pastLimit(tooManyIssues());
    // A pattern runs out of stack on a value of many megabytes.
    if (error instanceof RangeError) return pastLimit('a value is too long to be checked against its pattern');
    throw error;
  }
}

export function withinLimit(checked: Checked): Checked {
  return checked.faults.length > MAX_ISSUES ? pastLimit(tooManyIssues()) : checked;
}

function pastLimit(message: string): Checked {
  return { value: undefined, faults: [fault('limit', message)] };
}

class Checker implements Context {
  readonly faults: Fault<Spot>[] = [];
  private readonly ids = new Set<string>();
  private readonly references: [id: string, spot: Spot][] = [];

  constructor(
    readonly schema: Schema,
    private readonly isWritten: boolean,
  ) {}

  report(spot: Spot, code: IssueCode, predicate: string): void {
    this.faults.push(faultAt(spot, code, `${label(spot.node, spot.attribute)} ${predicate}`));
    if (this.faults.length > MAX_ISSUES) throw new TooManyIssues();
  }

  noteNames(text: string, type: TextType, spot: Spot): void {
    for (const [word, { role, name }] of atomsOf(text, type)) {
      if (role === 'IDREF') this.references.push([word, spot]);
      if (role === 'ID') this.noteId(word, spot);
      const isUndeclared = role === 'QName' ? namespaceOf(word, spot.node) === undefined : name === 'xs:ENTITY';
      if (this.isWritten && isUndeclared) this.reportValue(spot, word, UNDECLARED_NAME);
    }
  }

  private noteId(id: string, spot: Spot): void {
    if (this.ids.has(id)) this.report(spot, 'repeated', `has the ID ${quote(id)} again; expected each ID once`);
    this.ids.add(id);
  }

  checkReferences(): void {
    for (const [id, spot] of this.references) {
      if (!this.ids.has(id)) this.reportValue(spot, id, 'an ID of the document');
    }
  }

  reportValue(spot: Spot, text: string, expected: string): void {
    this.report(spot, 'invalid-value', `is ${quote(text)}; expected ${expected}`);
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
