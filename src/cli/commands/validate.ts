import { toIssue } from '../../issue/issue.js';
import { jsonArray, toJson } from '../../view/format.js';
import type { Command, Report, Task } from '../command.js';
import { IssueLog } from '../issue-log.js';
import type { Grower } from '../suggest/grower.js';
import { formatSummary } from '../summary.js';

export async function createCommand(task: Task): Promise<Command<never>> {
  const grower = task.suggest ? await growerFor(task) : undefined;
  return {
    strict: true,
    // One survey must see every document.
    jobs: grower ? 1 : undefined,
    partsOf(reading, document) {
      grower?.add(reading, document);
      return [];
    },
    startReport: async () => (task.format === 'json' ? jsonReport(grower) : textReport(task, grower)),
  };
}

async function growerFor(task: Task): Promise<Grower> {
  const { Grower } = await import('../suggest/grower.js');
  return new Grower(task);
}

function textReport(task: Task, grower: Grower | undefined): Report<never> {
  const log = new IssueLog();
  return {
    add: async (_, faults) => ({ out: await log.add(faults) }),
    async finish(summary) {
      const folded = log.folded();
      const rest = folded === '' ? '' : `${folded}--format json lists all issues.\n`;
      if (!grower) return { out: rest + formatSummary(summary, task) };
      const { outcome, failure } = await grower.finish(summary.documents > 0);
      return { out: rest + grower.format(outcome, summary), failure };
    },
  };
}

function jsonReport(grower: Grower | undefined): Report<never> {
  const { start, separator, each, end } = jsonArray(0);
  let isFirst = true;
  return {
    start: `{"issues":${start}`,
    async add(_, faults) {
      let out = '';
      for (const fault of faults) {
        out += (isFirst ? '' : separator) + each(toIssue(fault));
        isFirst = false;
      }
      return { out };
    },
    async finish(summary) {
      const { outcome, failure } = (await grower?.finish(summary.documents > 0)) ?? {};
      const members = Object.entries({ ...outcome, summary }).map(([key, value]) => `"${key}":${toJson(value)}`);
      return { out: `${end.trimEnd()},\n${members.join(',\n')}}\n`, failure };
    },
  };
}
