import js from '@eslint/js';
import tseslint from 'typescript-eslint';

const HOST = ['node:*', 'fs', 'path', 'os', 'child_process', 'worker_threads'];

/** The import rules of docs/architecture.md. */
const forbid = (files, group, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});

export default tseslint.config(
  { ignores: ['dist', 'reports', '.casetest'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbid(
    ['src/harness/**'],
    ['**/compiler/**', '**/vm/**', '**/image/**', '**/toolchains/**', '**/cli/**'],
    'The harness knows toolchains only through harness/toolchain.ts.',
  ),
  forbid(['src/toolchains/**'], ['**/cli/**'], 'A toolchain does not depend on the command line.'),
  forbid(
    ['src/compiler/**'],
    [...HOST, '**/harness/**', '**/toolchains/**', '**/vm/**', '**/cli/**'],
    'The compiler is a pure function from text to a story image.',
  ),
  {
    files: ['src/compiler/*/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/[1-8]-[a-z]+/',
              allowTypeImports: true,
              message:
                "A stage's code runs only in that stage, so that bisect's answer is a folder. Share it in language/.",
            },
          ],
        },
      ],
    },
  },
  forbid(
    ['src/vm/**', 'src/image/**'],
    [...HOST, '**/harness/**', '**/toolchains/**', '**/compiler/**', '**/cli/**'],
    'The VM sees a story image and its input, nothing else.',
  ),
);
