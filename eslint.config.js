import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// The floors of docs/architecture.md, from the top. Each may import those below it.
const FLOORS = ['frontends', 'commands', 'engines', 'system', 'core'];
const IMPORT = ':matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration)';

const foldersOf = (name) =>
  readdirSync(new URL(name, import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name);

function banImport(pattern, message) {
  return { selector: `${IMPORT}[source.value=/${pattern.replaceAll('/', '\\u002F')}/]`, message };
}

function rulesOf(folder, ...more) {
  const [floor] = folder.split('/');
  const above = [...FLOORS.slice(0, FLOORS.indexOf(floor)).map((name) => `${name}/`), String.raw`(index|bundle)\.js`];
  const bans = [
    banImport(String.raw`^(\.\./)+(${above.join('|')})`, `src/${floor}/ may not import from a floor above it.`),
    floor !== 'system' && banImport('^(node:)?fs(/|$)', 'Use src/system/, which keeps names that are not UTF-8.'),
    folder !== 'frontends/action' && banImport('^@actions/core$', 'Only the Action may use @actions/core.'),
    ...more,
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-syntax': ['error', ...bans.filter(Boolean)] } };
}

const FAMILIES = foldersOf('src/commands').filter((name) => name !== 'options');
const NO_OTHER_FAMILY = banImport(
  String.raw`^\.\./(${FAMILIES.join('|')})/`,
  'What commands share belongs in an engine, or in commands/options/.',
);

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
  FLOORS.map((floor) => rulesOf(floor)),
  rulesOf('frontends/action'),
  foldersOf('src/commands').map((family) => rulesOf(`commands/${family}`, NO_OTHER_FAMILY)),
);
