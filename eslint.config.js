import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', '**/test/**'];
const EXTENSIONS = ['.ts', '.tsx', '.js'];

/** Which workspace packages each one's source may import. Nothing points back up, so there are no cycles. */
const MAY_IMPORT = {
  'packages/host': [],
  'packages/link': [],
  'packages/state': [],
  'packages/diameter': [],
  'packages/geography': [],
  'packages/policy': ['diameter/dictionary', 'diameter/endpoint', 'geography'],
  'packages/capture': ['diameter'],
  'packages/meal': ['policy', 'link'],
  'packages/screening': ['diameter', 'geography', 'policy', 'state', 'meal', 'capture'],
  'packages/foresight': ['diameter', 'policy', 'state', 'meal', 'screening', 'capture', 'link'],
  'packages/simulator': ['diameter', 'policy'],
  'apps/engine': ['diameter', 'policy', 'state', 'meal', 'screening', 'foresight', 'capture', 'link', 'host'],
  'apps/console': [
    'diameter/dictionary',
    'diameter/endpoint',
    'diameter/codec',
    'capture',
    'foresight',
    'geography',
    'policy',
    'meal',
    'link',
    'host',
  ],
  'apps/cli': ['diameter', 'policy', 'state', 'capture', 'foresight', 'simulator', 'link', 'host', 'engine', 'console'],
};

/** Geography and policy run in the browser too, and screening is handed its clock and its state. */
const WITHOUT_IO = ['packages/geography', 'packages/policy', 'packages/screening'];

const boundaries = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  files: [`${folder}/src/**`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^@roamwall/(?!(${allowed.join('|')})($|/))`,
            message: `${folder} may import only: ${allowed.join(', ') || 'no other workspace package'}.`,
          },
          ...(WITHOUT_IO.includes(folder) ? [{ regex: '^node:', message: `${folder} does no I/O.` }] : []),
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/generated', '**/next-env.d.ts', 'roamwall-data', 'test-results']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': EXTENSIONS,
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: EXTENSIONS })],
    },
    rules: {
      eqeqeq: 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
    },
  },
  {
    files: ['{apps,packages}/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      'import-x/no-relative-packages': 'error',
    },
  },
  boundaries,
  { files: ['apps/console/src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
);
