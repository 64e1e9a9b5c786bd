import { defineConfig } from 'vitest/config';

// Several tests start the built command, which is slow on a busy machine.
const shared = { testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    // By default a core is left idle, which is one of two.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...shared,
          name: 'node',
          include: ['test/**/*.test.ts'],
          // The files of a worker share its modules, which are then loaded and optimised once.
          isolate: false,
          typecheck: { enabled: true, tsconfig: 'test/tsconfig.json' },
        },
      },
      { test: { ...shared, name: 'browser', include: ['test/**/*.browser.ts'] } },
      { test: { ...shared, name: 'package', include: ['test/**/*.package.ts'], testTimeout: 900_000 } },
    ],
  },
});
