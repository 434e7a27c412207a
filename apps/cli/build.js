import { build } from 'esbuild';
import { bundleOptions } from '../../scripts/bundle-options.js';

/** The console has a bundle of its own, beside the pages and the libraries that it needs at run time. */
const consoleBundle = {
  name: 'console-bundle',
  setup(bundler) {
    bundler.onResolve({ filter: /^@roamwall\/console$/ }, () => ({
      path: '../../console/dist/index.js',
      external: true,
    }));
  },
};

await build({
  ...bundleOptions(import.meta.dirname),
  entryPoints: {
    main: 'src/main.ts',
    'engine-process': 'src/up/engine-process.ts',
    'review-thread': '@roamwall/engine/review-thread',
  },
  inject: ['src/node-globals.ts'],
  plugins: [consoleBundle],
});
