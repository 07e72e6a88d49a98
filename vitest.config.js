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

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'main', include: ['__tests__/**/*.test.ts'], exclude: ['__tests__/interop/**'], ...shared } },
      { test: { name: 'interop', include: ['__tests__/interop/**/*.test.ts'], ...shared } },
    ],
  },
});
