import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SOURCE = ['shared/**/*.ts', 'electron/**/*.ts', 'renderer/**/*.{ts,tsx}'];

const NODE = { regex: '^node:', message: 'This code does not run in Node.' };
const ELECTRON = { regex: '^electron(/|$)', message: 'Only electron/shell imports Electron.' };
const BACK_END = { regex: '^(\\.\\./)+electron/', message: 'Imports point renderer -> shared <- electron.' };
const FRONT_END = { regex: '^(\\.\\./)+renderer/', message: 'Imports point renderer -> shared <- electron.' };
const PDF_JS = { regex: '^pdfjs-dist', message: 'pdf.js only shows pages, in the renderer.' };
const PDF_ACCESS = {
  regex: '^(@cantoo/|@embedpdf/|tesseract|(\\.\\./)+(pdf|documents)/)',
  message: 'Analysis is pure: it gets plain page text.',
};

/** Each folder of the renderer imports only those before it. `app` composes them. */
const RENDERER_FOLDERS = [
  'host',
  'ui',
  'commands',
  'document',
  'viewer',
  'pages',
  'outline',
  'inspector',
  'find',
  'exchange',
  'review',
  'recognition',
  'generate',
  'labels',
  'assembly',
  'welcome',
  'app',
];

const inOrder = (folder, index) => {
  const later = RENDERER_FOLDERS.slice(index + 1).join('|');
  const message = `renderer/${folder} may import only the folders before it in eslint.config.js.`;
  return forbid([`renderer/${folder}/**`], NODE, ELECTRON, BACK_END, {
    regex: `^(\\.\\./)+(${later})(/|$)`,
    message,
  });
};

const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['scripts/**', 'tests/**', '*.{js,ts}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: SOURCE,
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['renderer/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  forbid(['shared/**'], NODE, ELECTRON, BACK_END, FRONT_END, PDF_JS),
  forbid(['renderer/**'], NODE, ELECTRON, BACK_END),
  RENDERER_FOLDERS.slice(0, -1).map(inOrder),
  forbid(['electron/**'], ELECTRON, FRONT_END, PDF_JS),
  forbid(['electron/shell/**'], FRONT_END, PDF_JS),
  forbid(['electron/analysis/**'], NODE, ELECTRON, FRONT_END, PDF_JS, PDF_ACCESS),
);
