import type { History } from '../../decode/binding-table.js';
import type { Property } from '../model.js';
import { type Construct, isSet } from './construct.js';

/** What the marks that a growth has left on a declaration say of it. */
export function readMarks(declaration: Construct): Pick<Property, 'isGuess' | 'round' | 'history'> {
  const isGuess = isSet(declaration, 'armory:inferred');
  const round = Number(declaration.attributes['armory:round']) || (isGuess ? 1 : undefined);
  return { isGuess, round, history: historyOf(declaration) };
}

function historyOf(declaration: Construct): History | undefined {
  const history: History = {};
  const was = declaration.attributes['armory:was'];
  const textSince = Number(declaration.attributes['armory:textSince']);
  const listSince = Number(declaration.attributes['armory:listSince']);
  if (isSet(declaration, 'armory:first')) history.first = true;
  if (isSet(declaration, 'armory:yields')) history.yields = true;
  if (was === 'number' || was === 'text') history.was = was;
  if (listSince > 0) history.listSince = listSince;
  if (textSince > 0) history.textSince = textSince;
  return Object.keys(history).length > 0 ? history : undefined;
}
