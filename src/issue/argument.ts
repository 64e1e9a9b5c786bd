/** Says what an argument is, such as "a Promise", in place of what it should be. */
export function describeArgument(subject: string, value: unknown, expected: string): string {
  const kind = kindOf(value);
  const article = /^[AEIO]/i.test(kind) ? 'an' : 'a';
  const found = value === undefined || value === null ? kind : `${article} ${kind}`;
  const wayOut = kind === 'Promise' ? '. Await it first' : '';
  return `${subject} is ${found}; expected ${expected}${wayOut}`;
}

/** By its tag, since `instanceof` fails for a value from another realm, such as a test runner's. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return tag === 'Object' ? (value.constructor?.name ?? tag) : tag;
}

/** Whether a string that should name a file is a document instead. */
export function isXmlText(text: string): boolean {
  return /<\?xml\s|<\/[\w:.-]+>|^\s*<[^<]*\/>/.test(text);
}
