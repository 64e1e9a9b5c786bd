import type { ComplexType, Model, Property } from '../model.js';
import { BANNER } from './banner.js';
import { propertyName } from './types.js';

const NOTE =
  '// The steps of the paths in a document, an attribute with "@". The compiler checks paths against these.\n';

/** Types that tell an attribute from an element, which those of the typed tree do not. */
export function emitNames({ roots, types }: Model): string {
  const complexTypes = types.filter((type) => type.form === 'complex');
  const ofRoots = `export interface Roots {\n${roots.map(elementStep).join('')}}\n`;
  return [BANNER, NOTE, ofRoots, ...complexTypes.map(declare)].join('\n');
}

function declare({ identifier, attributes, children }: ComplexType): string {
  const steps = [...attributes.map(attributeStep), ...children.map(elementStep)];
  return `interface In${identifier} {\n${steps.join('')}}\n`;
}

function attributeStep({ name }: Property): string {
  return `  ${propertyName(`@${name}`)}: unknown;\n`;
}

function elementStep({ key, type }: Property): string {
  const inner = type.form === 'complex' ? `In${type.identifier}` : 'unknown';
  return `  ${propertyName(key)}: ${inner};\n`;
}
