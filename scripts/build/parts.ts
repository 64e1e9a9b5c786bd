/** What the build is made from, besides the XSD. */
export const SOURCES = [
  'src',
  'scripts/build',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.build.json',
];

export const GENERATED = 'generated';
export const DIST = 'dist';

/** How `generated/` differs from the decoder of a user's schema. */
export const AS_BUILT_IN = { runtime: '../src/decode/binding-table.js', root: 'page' };
