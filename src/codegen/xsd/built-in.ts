import { NAME_REST, NAME_START } from '../../xml/name.js';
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

type Spellings = Record<string, [source: string, expected: string]>;

const NAME = `[${NAME_START}][${NAME_REST}]*`;
const LOCAL_NAME = NAME.replaceAll(':', '');
const localName: Spellings[string] = [LOCAL_NAME, 'a name without a colon, such as en_us'];

const NAMES: Spellings = {
  Name: [NAME, 'an XML name such as itemTooltip'],
  NCName: localName,
  ID: localName,
  IDREF: localName,
  ENTITY: localName,
  QName: [`(?:${LOCAL_NAME}:)?${LOCAL_NAME}`, 'a name such as xs:int'],
  NMTOKEN: [`[${NAME_REST}]+`, 'one word of letters, digits and . - _ :'],
  language: ['[a-zA-Z]{1,8}(?:-[a-zA-Z\\d]{1,8})*', 'a language such as en-US'],
};

const YEAR = '-?(?:[1-9]\\d{4,}|(?!0000)\\d{4})';
const MONTH = '(?:0[1-9]|1[0-2])';
const MONTH_AND_DAY = `(?:${MONTH}-(?:0[1-9]|1\\d|2[0-8])|(?!02)${MONTH}-(?:29|30)|(?:0[13578]|1[02])-31)`;
const IS_LEAP = '(?=-?\\d*(?:0[48]|[2468][048]|[13579][26]|(?:[02468][048]|[13579][26])00)-)';
const DATE = `(?:${YEAR}-${MONTH_AND_DAY}|${IS_LEAP}${YEAR}-02-29)`;
const TIME = '(?:(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)';
const ZONE = '(?:Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?';
const SEXTET = '[A-Za-z\\d+/] ?';

/** Types in which one value has several spellings. */
const PRIMITIVES: Spellings = {
  dateTime: [`${DATE}T${TIME}${ZONE}`, 'a date and time such as 2009-02-28T18:30:00Z'],
  date: [DATE + ZONE, 'a date such as 2009-02-28'],
  time: [TIME + ZONE, 'a time such as 18:30:00'],
  gYearMonth: [`${YEAR}-${MONTH}${ZONE}`, 'a year and month such as 2009-02'],
  gYear: [YEAR + ZONE, 'a year such as 2009'],
  gMonthDay: [`--(?:${MONTH_AND_DAY}|02-29)${ZONE}`, 'a month and day such as --02-28'],
  gMonth: [`--${MONTH}${ZONE}`, 'a month such as --02'],
  gDay: [`---(?:0[1-9]|[12]\\d|3[01])${ZONE}`, 'a day such as ---28'],
  duration: [
    '-?P(?!$)(?:\\d+Y)?(?:\\d+M)?(?:\\d+D)?(?:T(?!$)(?:\\d+H)?(?:\\d+M)?(?:\\d+(?:\\.\\d+)?S)?)?',
    'a duration such as P1DT2H',
  ],
  hexBinary: ['(?:[\\da-fA-F]{2})*', 'pairs of hexadecimal digits such as 0FB7'],
  base64Binary: [
    `(?:(?:${SEXTET}){4})*(?:(?:${SEXTET}){2}[AEIMQUYcgkosw048] ?=|${SEXTET}[AQgw] ?= ?=)?`,
    'Base64 such as QXNo',
  ],
};

function builtIn(local: string, kind: SimpleType['kind'], rest: Partial<SimpleType> = {}): SimpleType {
  const usual = { form: 'simple', isBuiltIn: true, whiteSpace: 'collapse', nullable: false, facets: {} } as const;
  return { ...usual, name: `xs:${local}`, identifier: `xs_${local}`, kind, ...rest };
}

function checkedStrings(spellings: Spellings): SimpleType[] {
  return Object.entries(spellings).map(([name, [source, expected]]) => {
    const facets = { patterns: [{ source: `^${source}$`, expected }] };
    return builtIn(name, 'string', {
      facets,
      primitive: spellings === PRIMITIVES ? name : undefined,
      role: (['ID', 'IDREF', 'QName'] as const).find((role) => role === name),
    });
  });
}

const names = checkedStrings(NAMES);

export const ANY_TYPE: SimpleType = builtIn('anyType', 'any');

/** The values of wildcards, which no schema can name. */
export const ANY_ELEMENT: SimpleType = builtIn('any', 'any', { members: [ANY_TYPE] });
export const ANY_ATTRIBUTES: SimpleType = builtIn('anyAttribute', 'any');

export const BUILT_IN: ReadonlyMap<string, SimpleType> = new Map(
  [
    ANY_TYPE,
    builtIn('anySimpleType', 'string', { whiteSpace: 'preserve' }),
    builtIn('string', 'string', { whiteSpace: 'preserve' }),
    builtIn('normalizedString', 'string', { whiteSpace: 'replace' }),
    builtIn('token', 'string'),
    builtIn('anyURI', 'string'),
    builtIn('boolean', 'boolean'),
    builtIn('decimal', 'decimal'),
    builtIn('float', 'double'),
    builtIn('double', 'double'),
    ...Object.entries(INTEGER_RANGES).map(([name, [minimum, maximum]]) =>
      builtIn(name, 'integer', { facets: { minimum, maximum } }),
    ),
    ...names,
    ...checkedStrings(PRIMITIVES),
    ...Object.entries({ NMTOKENS: 'xs:NMTOKEN', IDREFS: 'xs:IDREF', ENTITIES: 'xs:ENTITY' }).map(([list, item]) =>
      builtIn(list, 'list', { members: names.filter(({ name }) => name === item), facets: { minItems: 1 } }),
    ),
  ].map((type) => [type.name, type]),
);
