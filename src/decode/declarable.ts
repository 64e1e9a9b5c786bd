export const IN_A_NAMESPACE = 'It cannot be declared: it belongs to XML namespaces, which the schema does not use.';

/** Whether a growth can declare this name. Messages, the growth and its report all go by this. */
export function isDeclarable(name: string): boolean {
  return !name.includes(':') && name !== 'xmlns';
}
