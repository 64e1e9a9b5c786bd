import { createRequire } from 'node:module';

/**
 * Loads a dependency's CommonJS build. That can wait until first use without making the caller
 * asynchronous, and it starts several times faster than importing the same package.
 */
export const requirePackage: <Exports>(name: string) => Exports = createRequire(import.meta.url);
