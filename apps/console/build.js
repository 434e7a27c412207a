import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { bundleOptions } from '../../scripts/bundle-options.js';

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

await build({
  ...bundleOptions(import.meta.dirname),
  entryPoints: {
    index: 'src/index.ts',
    'transfer-worker': 'src/features/transfer/transfer-worker.ts',
    'capture-worker': 'src/features/captures/capture-worker.ts',
  },
  external: Object.keys(dependencies).filter((name) => !name.startsWith('@roamwall/')),
});
