import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// The layers of docs/architecture.md. Every folder of src/ that is not named here is an engine.
const FRONT_ENDS = ['action', 'cli', 'library', 'script'];
const FOLDERS = readdirSync(new URL('src', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);
const ENGINES = FOLDERS.filter((name) => ![...FRONT_ENDS, 'commands', 'core'].includes(name));

function allowedFor(folder) {
  if (FRONT_ENDS.includes(folder)) return ['script', 'commands', ...ENGINES, 'core'];
  return folder === 'commands' ? [...ENGINES.filter((name) => name !== 'host'), 'core'] : ['core'];
}

function layer(folder) {
  const banned = FOLDERS.filter((name) => name !== folder && !allowedFor(folder).includes(name));
  const above = String.raw`^(\.\./)+((${banned.join('|')})/|(index|bundle)\.js)`;
  const pattern = folder === 'action' ? above : `${above}|^@actions/core$`;
  const imports = ['ImportDeclaration', 'ImportExpression', 'ExportAllDeclaration', 'ExportNamedDeclaration'];
  const selector = `:matches(${imports.join(', ')})[source.value=/${pattern.replaceAll('/', '\\u002F')}/]`;
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-syntax': ['error', { selector, message: `src/${folder}/ may not import this.` }] },
  };
}

export default defineConfig(
  { ignores: ['dist/', '.build/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      'no-console': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  FOLDERS.map(layer),
);
