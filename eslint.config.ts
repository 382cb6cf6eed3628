import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { layers } from './scripts/lint-layers.ts';

const PAGE_GLOBALS = ['document', 'window', 'location', 'localStorage', 'sessionStorage'];

export default defineConfig(
  globalIgnores(['dist', 'target', 'www/generated']),
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['www/**/*.{ts,tsx}'],
    plugins: { tailcap: { rules: { layers } } },
    rules: {
      'tailcap/layers': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'MetaProperty[meta.name="import"]', message: 'The layers cannot be checked through import.meta.' },
      ],
    },
  },
  {
    files: ['www/engine/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', ...PAGE_GLOBALS],
      'no-restricted-properties': [
        'error',
        ...['globalThis', 'self'].flatMap((object) => PAGE_GLOBALS.map((property) => ({ object, property }))),
      ],
    },
  },
);
