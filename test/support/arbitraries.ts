import fc from 'fast-check';

export const seeded = (numRuns) => ({ seed: 40503, numRuns });

const AWKWARD = [
  '&',
  '<',
  '>',
  '"',
  "'",
  ' ',
  '\t',
  '\n',
  '\r',
  '\r\n',
  ']]>',
  '&amp;',
  '&#10;',
  '<!--',
  '<?xml ',
  '\u0085',
  '\u2028',
  '\ufeff',
  '\ufffd',
  'é',
  'Ш',
  '잿',
  '🗡',
  '007',
  'a',
];

/** Text that XML can hold, but only with care. */
export const awkwardText = fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 8 });
