import { type Fault, fault } from '../issue/fault.js';
import { SECTION, SECTIONS } from '../xml/markup.js';

/** CDATA or an instruction that was cut off seems to end where a later document's does, and swallows all between. */

/** Where a root starts in a CDATA section or an instruction; -1 if none does, and for any other markup. */
export function rootInSection(markup: string, rootStart: RegExp | undefined): number {
  return rootStart && /^<(!\[|\?)/.test(markup) ? markup.search(rootStart) : -1;
}

/** The first such root in a well-formed document. */
export function findSwallowedRoot(xml: string, rootStart: RegExp | undefined): Fault<never> | undefined {
  if (!rootStart || !SECTION.test(xml)) return undefined;
  for (const { 0: section, index } of xml.matchAll(SECTIONS)) {
    const at = rootInSection(section, rootStart);
    if (at === -1) continue;
    const found = 'a root element starts inside CDATA or a processing instruction, as it does after a cut';
    return fault('malformed', `${found}. If it is meant as text, write it outside with &lt;`, { offset: index + at });
  }
  return undefined;
}
