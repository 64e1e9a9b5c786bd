import { defineConfig } from 'vitest/config';

// Several tests start the built command, which is slow on a busy machine.
const shared = { testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...shared,
          name: 'node',
          include: ['test/**/*.test.ts'],
          typecheck: { enabled: true, tsconfig: 'test/tsconfig.json' },
        },
      },
      { test: { ...shared, name: 'browser', include: ['test/**/*.browser.ts'] } },
      { test: { ...shared, name: 'package', include: ['test/**/*.package.ts'], testTimeout: 600_000 } },
    ],
  },
});
