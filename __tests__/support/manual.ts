// The pages of the manual, the code blocks in them, and the sample project that those are run in.
import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { archiveCreate, checksumsCreate, pin } from '../../dist/index.js';
import { serve } from '../../scripts/serve.js';
import { serveGitHub } from './github.js';
import { CLI, CMAKE, NODE_24, ROOT } from './programs.js';
import { scratch } from './scratch.js';

const inDocs = fs.readdirSync(path.join(ROOT, 'docs'), { recursive: true }).map((name) => path.join('docs', name));

export const PAGES = ['README.md', ...inDocs.filter((name) => name.endsWith('.md'))].sort();
export const readProjectFile = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');

/** Pairs of `page:line` and text, for `test.each`. */
export function codeBlocks(language) {
  return PAGES.flatMap((page) => {
    const text = readProjectFile(page);
    const blocks = [...text.matchAll(/^```(\w*)\n([^]*?)^```$/gm)].filter(([, name]) => name === language);
    return blocks.map(({ 2: code, index }) => [`${page}:${text.slice(0, index).split('\n').length}`, code]);
  });
}

const EXAMPLE_HOST = /https:\/\/(?:\w+\.)?example\.(?:com|org)/g;
const EXAMPLE_DIGEST = '9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08';

const TOOLS_FILE = `tool:
  version: 1.2
  url: https://example.com/tool-{version}.tar.gz
  bin: tool
`;

let currentSite;

/** Serves the files that examples download. `localize` points an example's text at this server, and refuses other URLs. */
export function exampleSite() {
  if (!currentSite) onTestFinished(() => void (currentSite = undefined));
  return (currentSite ??= startSite());
}

async function startSite() {
  const site = scratch({ 'tool-1.2/bin/tool': '#!/bin/sh\necho tool 1.2\n', 'jq-linux-amd64': '#!/bin/sh\necho jq\n' });
  fs.chmodSync(path.join(site, 'tool-1.2/bin/tool'), 0o755);
  const { hash } = await archiveCreate({ output: 'tool-1.2.tar.gz', paths: 'tool-1.2', workingDirectory: site });
  await checksumsCreate({ patterns: ['*.gz', 'jq-*'], output: 'SHA256SUMS', workingDirectory: site });
  const archive = fs.readFileSync(path.join(site, 'tool-1.2.tar.gz'));
  const gitHub = await serveGitHub({ 'acme/tool': { 'v1.2': { 'tool-1.2-linux-x64.tar.gz': archive } } });
  const server = await serve(site);
  onTestFinished(server.close);
  const localize = (text) => {
    const [foreign] = /\b(?:https?|ftp):\/\/\S+/.exec(text.replace(EXAMPLE_HOST, '')) ?? [];
    if (foreign) throw new Error(`an example may name no host but example.com: ${foreign}`);
    return text.replace(EXAMPLE_HOST, server.url).replaceAll(EXAMPLE_DIGEST, hash);
  };
  return { localize, requests: server.requests, site, apiUrl: gitHub.url };
}

/** What examples take for granted. `env` has `filestep` on the PATH, and `import 'filestep'` works in `cwd`. */
export async function sampleProject() {
  const { localize, apiUrl } = await exampleSite();
  const home = scratch({
    'bin/filestep': `#!/bin/sh\nexec "${NODE_24}" "${CLI}" "$@"\n`,
    'node_modules/filestep': { link: ROOT },
    'project/README.md': '# Sample\n',
    'project/filestep.yml': localize(TOOLS_FILE),
    'project/LICENSE': 'Free to use.\n',
    'project/package-lock.json': '{}\n',
    'project/src/main.c': 'int main(void) { return 0; }\n',
    'project/src/util.h': '#define VERSION_MAJOR 1\n',
    'project/src/version.h.in': '#define VERSION "@VERSION@"\n',
    'project/out/notes.txt': 'Built.\n',
    'project/latest': { link: 'out/app' },
  });
  const cwd = path.join(home, 'project');
  fs.chmodSync(path.join(home, 'bin/filestep'), 0o755);
  fs.copyFileSync(fs.existsSync('/bin/true') ? '/bin/true' : CMAKE, path.join(cwd, 'out/app'));
  await checksumsCreate({ patterns: 'out/*', output: 'SHA256SUMS', workingDirectory: cwd });
  await archiveCreate({ output: 'app.tar.gz', paths: 'out', workingDirectory: cwd });
  await pin({ workingDirectory: cwd, environment: { GITHUB_API_URL: apiUrl } });
  return {
    cwd,
    env: { HOME: home, GITHUB_API_URL: apiUrl, PATH: `${home}/bin:${process.env.PATH}`, TOKEN: 'made-up-secret' },
  };
}
