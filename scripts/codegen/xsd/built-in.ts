import type { SimpleType } from '../model.js';

// A JavaScript number holds no larger whole number exactly.
const SAFE = Number.MAX_SAFE_INTEGER;

const INTEGER_RANGES: Record<string, [minimum: number, maximum: number]> = {
  integer: [-SAFE, SAFE],
  long: [-SAFE, SAFE],
  int: [-(2 ** 31), 2 ** 31 - 1],
  short: [-32768, 32767],
  byte: [-128, 127],
  nonNegativeInteger: [0, SAFE],
  positiveInteger: [1, SAFE],
  nonPositiveInteger: [-SAFE, 0],
  negativeInteger: [-SAFE, -1],
  unsignedLong: [0, SAFE],
  unsignedInt: [0, 2 ** 32 - 1],
  unsignedShort: [0, 65535],
  unsignedByte: [0, 255],
};

function builtIn(local: string, kind: SimpleType['kind'], rest: Partial<SimpleType> = {}): [string, SimpleType] {
  const name = `xs:${local}`;
  const usual = { form: 'simple', isBuiltIn: true, whiteSpace: 'collapse', nullable: false, facets: {} } as const;
  return [name, { ...usual, name, identifier: `xs_${local}`, kind, ...rest }];
}

export const BUILT_IN: ReadonlyMap<string, SimpleType> = new Map([
  builtIn('string', 'string', { whiteSpace: 'preserve' }),
  builtIn('normalizedString', 'string', { whiteSpace: 'replace' }),
  builtIn('token', 'string'),
  builtIn('boolean', 'boolean'),
  builtIn('decimal', 'decimal'),
  builtIn('float', 'double'),
  builtIn('double', 'double'),
  ...Object.entries(INTEGER_RANGES).map(([name, [minimum, maximum]]) =>
    builtIn(name, 'integer', { facets: { minimum, maximum } }),
  ),
]);
