import { readFileSync } from 'node:fs';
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
    projects: [
      {
        plugins: [withoutSourceMaps],
        test: { name: 'main', include: ['__tests__/**/*.test.ts'], exclude: ['__tests__/interop/**'], ...shared },
      },
      { test: { name: 'interop', include: ['__tests__/interop/**/*.test.ts'], ...shared } },
    ],
  },
});
