import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { pin, setup } from '../../dist/index.js';
import { ustar } from '../conformance/kit.mjs';
import { serveGitHub } from './github.js';
import { readTree, scratch, writeFiles } from './scratch.js';
import { recorder, serveFiles } from './servers.js';

export const script = (text) => `#!/bin/sh\necho ${text}\n`;

/** A tar.gz of `{ name: content }`. Scripts are executable, and `{ link }` is a symbolic link. */
export const tarball = (files) =>
  gzipSync(
    ustar(
      Object.entries(files).map(([name, content]) =>
        typeof content === 'string'
          ? { name, content, mode: content.startsWith('#!') ? 0o755 : 0o644 }
          : { name, type: '2', link: content.link },
      ),
    ),
  );

/**
 * A folder whose filestep.yml is `list`, in which URL stands for a server of `files`. `pin` and `setup` call the library
 * there, and a failure comes back as `error`. `installed()` is the tree of the tools, without their receipts.
 */
export async function toolProject(list, files = {}, gitHub = undefined) {
  const server = await serveFiles(files);
  const environment = { ...(gitHub ?? (await serveGitHub({}))).environment, GITHUB_PATH: path.join(scratch(), 'path') };
  const cwd = scratch();
  const write = (text, name = 'filestep.yml') => writeFiles(cwd, { [name]: text.replaceAll('URL', server.url) });
  write(list);
  const call = (command) => async (options) => {
    const logger = recorder();
    writeFiles(path.dirname(environment.GITHUB_PATH), { path: '' });
    const before = server.requests.length;
    const outcome = await command({ workingDirectory: cwd, environment, logger, retries: 0, ...options }).catch(
      (error) => ({ error }),
    );
    const added = fs.readFileSync(environment.GITHUB_PATH, 'utf8').split('\n').filter(Boolean).reverse();
    return { ...outcome, logger, added, requested: server.requests.slice(before).map(({ url }) => url.slice(1)) };
  };
  const installed = () =>
    Object.fromEntries(
      Object.entries(readTree(path.join(cwd, '.tools'))).filter(([name]) => !name.endsWith('.filestep-receipt.json')),
    );
  const lock = () => fs.readFileSync(path.join(cwd, 'filestep.lock'), 'utf8');
  return { ...server, cwd, environment, write, lock, installed, pin: call(pin), setup: call(setup) };
}
