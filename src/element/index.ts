export { ArmoryError } from '../issue/armory-error.js';
export type { Issue, IssueCode } from '../issue/issue.js';
export type { ParseOptions, Range } from './read-element.js';
export { type WriteOptions, XmlElement } from './xml-element.js';
