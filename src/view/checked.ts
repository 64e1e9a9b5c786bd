/**
 * JavaScript prints and tests any value. So if an edit of the XSD made a list or an object of a field, a card would
 * show "[object Object]", or take 0 for true. Through these functions, the compiler refuses that edit.
 */

export function say(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw({ raw: parts }, ...values);
}

export function listed(texts: string[], separator = ', '): string {
  return texts.join(separator);
}

export function isOn(flag: number | null | undefined): boolean {
  return Boolean(flag);
}
