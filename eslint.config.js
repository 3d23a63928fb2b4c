import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** From the top down. A floor may import only those below it, and the two front ends not each other. */
const FLOORS = ['ui', 'cli', 'bundle', 'rules', 'sizing', 'project', 'catalog', 'syntax'];
const TESTS = ['**/*.test.ts', 'src/testing/**', 'e2e/**', 'bench/**'];
const extensions = ['.ts', '.tsx'];

function floor(name, index) {
  const barred = name === 'ui' ? ['cli'] : FLOORS.slice(0, index);
  const patterns = [
    ...barred.map((other) => ({ regex: `^(\\.\\./)+${other}/`, message: `${name}/ may not import ${other}/.` })),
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
  { files: ['*.js', '.ci/*.js', ...TESTS], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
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
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/order': ['error', { alphabetize: { order: 'asc' }, 'newlines-between': 'never' }],
      'import-x/no-duplicates': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true, allowNullish: false }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/only-throw-error': ['error', { allow: ['NoValue', 'BeyondLimits', 'Unavailable'] }],
    },
  },
  { files: ['src/ui/**'], ignores: TESTS, extends: [reactHooks.configs.flat.recommended] },
  FLOORS.map(floor),
);
