import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist/', '**/.tmp/', '**/coverage/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.jest, Zone: 'readonly' } },
  },
  { files: ['**/*.{ts,mts,cts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['node:*'],
              allowTypeImports: true,
              message: 'Use nodeHost.builtin(), so browsers can load this.',
            },
            { group: ['**/core/src/**'], message: 'Import @tickzone/core.' },
          ],
        },
      ],
    },
  },
);
