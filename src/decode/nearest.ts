import { levenshtein } from '../libraries.cjs';
import type { Fields } from './binding.js';

/** The known name that `name` is likely a slip for. */
export function nearestName(name: string, known: Fields): string | undefined {
  const { distance: distanceOf } = levenshtein();
  const wanted = name.toLowerCase();
  let nearest: string | undefined;
  // Two edits cover swapped letters, but would make any short name look like any other.
  let allowed = name.length < 4 ? 1 : 2;
  for (const field of known.all) {
    if (field === known.runs || Math.abs(field.name.length - name.length) > allowed) continue;
    const distance = distanceOf(wanted, field.name.toLowerCase());
    if (distance > allowed || distance >= field.name.length) continue;
    nearest = field.name;
    allowed = distance - 1;
  }
  return nearest;
}
