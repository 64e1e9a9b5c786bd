import type { Page } from '../../generated/types.js';
import type { Item } from '../armory/item.js';
import type { DocumentKind } from '../armory/read-page.js';
import type { Issue } from '../issue/issue.js';

/** One document of a dump, or one path that gave none. */
export interface DumpEntry {
  file: string;
  /** The line of its root element; 0 where nothing was read. */
  line: number;
  kind: DocumentKind;
  /** Its items, without those in which there is an error. */
  items: Item[];
  issues: Issue[];
  /** Its whole typed tree; `null` where there is an error or the schema does not cover the page. */
  page: Page | null;
}
