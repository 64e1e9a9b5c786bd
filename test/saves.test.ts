import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { document } from './support/documents.js';
import { fixture, xmlFilesIn } from './support/files.js';
import { growInTurn } from './support/growth.js';
import { folderOfSaved, outputsOf, SAVES } from './support/saves.js';

const PAGES = [
  ...[...xmlFilesIn('fixtures'), ...xmlFilesIn('fixtures/info')].map((file) => readFileSync(file, 'utf8')),
  fixture('cases/layout/clean'),
  document('<name>Épée de la déesse</name><desc>Deux lignes,\net l’été.</desc>'),
];

// The second growth widens a number to text, a text to a list, and a number to mixed content.
const GROWTHS = [
  '<luck>5</luck><rune>Ash</rune><tier>2</tier><motto lang="fr">Déesse</motto>',
  '<luck>high</luck><rune>Ash</rune><rune>Wick</rune><tier><star>1</star></tier>',
];

const bytesIn = (folder) => xmlFilesIn(folder).map((file) => readFileSync(file, 'latin1'));

test.for(SAVES)('a page that is saved %s gives every output of the clean one', async ([, steps, flags]) => {
  const clean = folderOfSaved(PAGES, []);
  const saved = folderOfSaved(PAGES, steps);
  expect(bytesIn(saved)).not.toEqual(bytesIn(clean));
  expect(await outputsOf(saved, flags)).toEqual(await outputsOf(clean));
});

test('and so it does with a grown schema', async () => {
  const { schema } = (await growInTurn(GROWTHS)).at(-1);
  const pages = [...GROWTHS.map((content) => document(content)), ...PAGES];
  const clean = await outputsOf(folderOfSaved(pages, []), [], schema);
  expect(clean.sqlite.items[0]).toMatchObject({ luck: 5, rune: 'Ash', tier: 2, motto: 'Déesse' });
  for (const [name, steps, flags] of SAVES) {
    expect(await outputsOf(folderOfSaved(pages, steps), flags, schema), name).toEqual(clean);
  }
});
