import type { Result } from '../dump/batch.js';
import type { Format } from './format.js';
import { IssueLog } from './issue-log.js';
import type { Report } from './report.js';
import { formatSummary } from './summary.js';

/** For `parse` and `show`: what `pick` takes from each result goes to standard output, and issues to standard error. */
export function itemReport<Value>(pick: (result: Result) => Value[], format: Format<Value>, strict = false): Report {
  const log = new IssueLog();
  let printed = 0;
  return {
    settings: { keep: 'trees', strict },
    start: format.start,
    async add(results) {
      const out = results
        .flatMap(pick)
        .map((value) => format.each(value, printed++))
        .join('');
      return { out, err: await log.add(results.flatMap(({ findings }) => findings)) };
    },
    finish(summary) {
      const { errors, warnings, documents, kinds } = summary;
      const foundNothing = printed === 0;
      const isPlain = errors + warnings === 0 && kinds.tooltip === documents && !foundNothing;
      let err = log.folded() + (isPlain || documents <= 1 ? '' : formatSummary(summary));
      if (foundNothing && kinds['item-info'] > 0) {
        err +=
          'No item was found: an item-info page holds no tooltip, and an Item needs one. parse --full prints the page.\n';
      }
      return { out: format.end, err, foundNothing };
    },
  };
}
