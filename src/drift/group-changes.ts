import type { ComplexType, Model } from '../codegen/model.js';
import { childOf, derivationOf } from '../codegen/xsd/construct.js';

/** A type whose elements a growth has let stand anywhere. */
export interface GroupChange {
  type: string;
  /** The rest of a sentence about it. */
  change: string;
}

const CONSEQUENCE =
  'armory-item still refuses a single field twice, but other validators, such as xmllint, accept that';

export function changesToGroups(older: Model, newer: Model): GroupChange[] {
  const complexTypesOf = ({ types }: Model): ComplexType[] => types.filter((type) => type.form === 'complex');
  const choices = new Set(
    complexTypesOf(newer)
      .filter(isRepeatedChoice)
      .map(({ name }) => name),
  );
  return complexTypesOf(older)
    .filter((type) => type.children.length > 0 && !isRepeatedChoice(type) && choices.has(type.name))
    .map(({ name, group }) => ({
      type: name,
      change: `had an xs:${group}, and now has a repeated xs:choice. ${CONSEQUENCE}`,
    }));
}

function isRepeatedChoice({ source }: ComplexType): boolean {
  const choice = childOf(derivationOf(source) ?? source, 'choice');
  return choice?.attributes.maxOccurs === 'unbounded';
}
