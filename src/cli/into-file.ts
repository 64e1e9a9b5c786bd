import { printable } from '../issue/printable.js';
import type { Printed, Report } from './command.js';
import type { OutFile } from './out-file.js';

/** The same report, with what it would print on standard output in a file. */
export function intoFile<Part>(report: Report<Part>, file: OutFile): Report<Part> {
  const pending = [report.start ?? ''];

  function append({ out = '' }: Printed): void {
    for (const text of [pending.splice(0), out].flat()) file.append(text);
  }

  return {
    async add(parts, faults) {
      const printed = await report.add(parts, faults);
      await file.writing(() => append(printed));
      return { err: printed.err };
    },
    async finish(summary) {
      const printed = await report.finish(summary);
      const { err = '', foundNothing } = printed;
      const name = printable(file.name);
      if (foundNothing) return { err: `${err}Nothing was found, so ${name} was not written.\n`, foundNothing };
      await file.writing(() => append(printed));
      await file.writing(() => file.publish());
      return { err: `${err}Wrote ${name}.\n` };
    },
    close: () => file.discard(),
  };
}
