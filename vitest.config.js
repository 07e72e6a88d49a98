import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const shared = {
  // Generous, because the tests start real processes. No test measures time.
  testTimeout: 180_000,
  hookTimeout: 180_000,
  server: {
    deps: {
      // Node itself loads dist/, as it does for users.
      external: [/(?<!node_modules.*)\/dist\//],
      // It imports JSON in a way that Node refuses.
      inline: [/@actions\/workflow-parser/],
    },
  },
};

// That package's source maps point to files that it does not ship, which would be a warning for each.
const withoutSourceMaps = {
  name: 'without-source-maps',
  load: (file) => (/@actions\/workflow-parser\/.*\.js$/.test(file) ? readFileSync(file, 'utf8') : undefined),
};

export default defineConfig({
  test: {
    // The tests mostly wait for processes, so there are more workers than cores.
    maxWorkers: availableParallelism() + 1,
    globalSetup: '__tests__/support/require-node-24.ts',
    projects: [
      {
        plugins: [withoutSourceMaps],
        test: {
          name: 'main',
          include: ['__tests__/**/*.test.ts'],
          exclude: ['__tests__/{interop,windows}/**'],
          ...shared,
        },
      },
      { test: { name: 'interop', include: ['__tests__/interop/**/*.test.ts'], ...shared } },
      {
        test: {
          name: 'windows',
          include: ['__tests__/windows/**/*.test.ts'],
          globalSetup: '__tests__/support/wine-prefix.ts',
          ...shared,
        },
      },
    ],
  },
});
