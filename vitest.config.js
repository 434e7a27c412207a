import { defineConfig } from 'vitest/config';

const testsOf = (folders) => `${folders}/{src,test}/**/*.test.{ts,tsx}`;

const CONSOLE = testsOf('apps/console');
const UNITS = testsOf('packages/{capture,diameter,foresight,geography,link,policy,screening,simulator}');

// Loading the code takes longer than many a file's tests, so the last two projects load it once for each worker.
// They run in the order of their names, which leaves the shortest files for the end.
export default defineConfig({
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'apart',
          include: [testsOf('{apps,packages}/*'), 'test/**/*.test.ts'],
          exclude: [CONSOLE, UNITS],
        },
      },
      {
        extends: true,
        test: {
          name: 'console',
          include: [CONSOLE],
          isolate: false,
          globalSetup: 'apps/console/test/scratch-folder.ts',
        },
      },
      { extends: true, test: { name: 'units', include: [UNITS], isolate: false } },
    ],
  },
});
