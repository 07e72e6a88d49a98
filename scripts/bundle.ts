// Builds dist/: tsc compiles src/ into .build/, ncc bundles that, and small launchers point into the bundle.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import * as library from '../src/index.js';
import { copyVendoredFiles } from './vendored.js';

const require = createRequire(import.meta.url);
const ROOT = path.resolve(import.meta.dirname, '..');
const BUILD = path.join(ROOT, '.build');
const DIST = path.join(ROOT, 'dist');
const STAND_INS = { '@actions/core': ['./stand-ins/actions-core.js'], undici: ['./stand-ins/undici.js'] };

// dist/ is CommonJS, which Node starts sooner than ES modules. `import` finds the library's names all the same.
const LAUNCHERS = {
  'action/index.js': `require('../bundle/index.js').action().then(({ main }) => main());\n`,
  'action/post.js': `require('../bundle/index.js').action().then(({ post }) => post());\n`,
  'cache-client.js': `require('./bundle/index.js').cacheClient().then(({ serve }) => serve());\n`,
  'cli/index.js': `#!/usr/bin/env node\nrequire('../bundle/index.js').cli.main();\n`,
  'codec-worker.js': `require('./bundle/index.js').codecWorker().then(({ serve }) => serve());\n`,
  'extract-worker.js': `require('./bundle/index.js').extractWorker().then(({ serve }) => serve());\n`,
  'index.js': [
    // In a user's ES module bundle, the next line would fail with a message that names no cause.
    `if (typeof __dirname !== 'string') throw new Error('filestep cannot be bundled into another program. Keep it external.');\n`,
    `const { library } = require('./bundle/index.js');\n\n`,
    ...Object.keys(library)
      .sort()
      .map((name) => `exports.${name} = library.${name};\n`),
  ].join(''),
  'package.json': '{ "type": "commonjs" }\n',
  'vendor/package.json': '{ "type": "module" }\n',
};

function node(script: string, args: string[], cwd: string): void {
  execFileSync(process.execPath, [require.resolve(script), ...args], { cwd, stdio: 'inherit' });
}

function write(file: string, content: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content, { mode: content.startsWith('#!') ? 0o755 : 0o644 });
}

function compile(): void {
  node('typescript/bin/tsc', ['--outDir', BUILD, '--declaration', '--noCheck'], ROOT);
  fs.cpSync(path.join(ROOT, 'scripts/stand-ins'), path.join(BUILD, 'stand-ins'), { recursive: true });
  // ncc writes CommonJS unless the entry's package is of the type "module".
  write(path.join(BUILD, 'package.json'), '{}');
  // ncc applies `paths` to every import, so the Action's own imports have to name the real @actions/core by its file.
  write(path.join(BUILD, 'tsconfig.json'), JSON.stringify({ compilerOptions: { baseUrl: '.', paths: STAND_INS } }));
  for (const name of fs.readdirSync(path.join(BUILD, 'frontends/action')).filter((entry) => entry.endsWith('.js'))) {
    const file = path.join(BUILD, 'frontends/action', name);
    write(
      file,
      fs.readFileSync(file, 'utf8').replace("'@actions/core'", "'../../../node_modules/@actions/core/lib/core.js'"),
    );
  }
}

function bundle(): void {
  const output = path.join(DIST, 'bundle');
  const options = ['--out', output, '--license', 'licenses.txt', '--target', 'es2022', '--no-cache', '--quiet'];
  node('@vercel/ncc/dist/ncc/cli.js', ['build', 'bundle.js', ...options], BUILD);
  fs.renameSync(path.join(output, 'licenses.txt'), path.join(DIST, 'licenses.txt'));
  // ncc copies any file that it takes a path expression to mean.
  const strays = fs.readdirSync(output).filter((name) => !/^(\d+\.)?index\.js$/.test(name));
  if (strays.length > 0) throw new Error(`ncc copied files into the bundle: ${strays.join(', ')}`);
}

/** Copies a declaration file and those that it imports. */
function copyTypes(name: string): void {
  const target = path.join(DIST, 'types', name);
  if (fs.existsSync(target)) return;
  const text = fs.readFileSync(path.join(BUILD, name), 'utf8');
  write(target, text);
  for (const [, imported] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g)) {
    copyTypes(path.join(path.dirname(name), `${imported}.d.ts`));
  }
}

for (const directory of [BUILD, DIST]) fs.rmSync(directory, { recursive: true, force: true });
compile();
bundle();
copyTypes('index.d.ts');
copyVendoredFiles(ROOT, DIST);
for (const [name, content] of Object.entries(LAUNCHERS)) write(path.join(DIST, name), content);
fs.rmSync(BUILD, { recursive: true });
