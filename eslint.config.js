import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** From the top down. A floor may import only those below it, and the two front ends not each other. */
const FLOORS = [
  'ui',
  'cli',
  'export',
  'open',
  'upgrade',
  'check',
  'rules',
  'sizing',
  'edit',
  'configuration',
  'project',
  'deployment',
  'catalog',
  'syntax',
];
/** The same within ui/. */
const UI_FLOORS = ['app', 'features', 'actions', 'controls', 'state'];
const FEATURES = readdirSync(new URL('src/ui/features', import.meta.url));
const TESTS = ['**/*.test.ts', '**/*.cases.ts', 'src/testing/**', 'e2e/**', 'bench/**'];
const extensions = ['.ts', '.tsx'];

const zone = (target, from, message) => ({ target: `src/${target}`, from: from.map((each) => `src/${each}`), message });

const zones = [
  ...FLOORS.map((name, index) =>
    zone(
      name,
      [...(name === 'ui' ? ['cli'] : FLOORS.slice(0, index)), 'testing'],
      'Import only from the floors below.',
    ),
  ),
  ...UI_FLOORS.slice(1).map((name, index) =>
    zone(
      `ui/${name}`,
      UI_FLOORS.slice(0, index + 1).map((above) => `ui/${above}`),
      'Import only from the floors below.',
    ),
  ),
  ...FEATURES.map((name) =>
    zone(
      `ui/features/${name}`,
      FEATURES.filter((other) => other !== name).map((other) => `ui/features/${other}`),
      'Features do not import each other. Join them in app/, or move what they share below.',
    ),
  ),
];

function floor(name) {
  const patterns = [
    ...(name === 'ui' ? [] : [{ regex: '^(react|zustand|monaco-editor|@tanstack)', message: 'Only ui/ does this.' }]),
    ...(name === 'cli' ? [] : [{ regex: '^node:', message: 'Only cli/ touches Node.' }]),
  ];
  const foreign = [
    ...(name === 'ui' ? [] : ['window', 'document', 'navigator', 'localStorage', 'indexedDB']),
    ...(name === 'cli' ? [] : ['process', 'Buffer']),
  ];
  return {
    files: [`src/${name}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', 'fetch', ...foreign],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ['*.js', 'scripts/*.js', ...TESTS], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': extensions,
      'import-x/parsers': { '@typescript-eslint/parser': extensions },
      'import-x/resolver-next': [createNodeResolver({ extensions })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }],
      'import-x/order': ['error', { alphabetize: { order: 'asc' }, 'newlines-between': 'never' }],
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-duplicates': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true, allowNullish: false }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/only-throw-error': ['error', { allow: ['NoValue', 'BeyondLimits', 'Unavailable'] }],
    },
  },
  { files: ['src/ui/**'], ignores: TESTS, extends: [reactHooks.configs.flat.recommended] },
  FLOORS.map(floor),
  {
    files: ['src/**/*.test.ts', 'src/**/*.cases.ts', 'src/testing/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '/e2e/', message: 'Use src/testing/.' }] }] },
  },
);
