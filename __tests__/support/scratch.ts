import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { removeTree } from '../conformance/lib/fixture.mjs';

/** Writes `{ name: content }`. A name that ends in `/` is a directory, and `{ link }` a symbolic link. */
export function writeFiles(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(directory, name);
    fs.mkdirSync(name.endsWith('/') ? file : path.dirname(file), { recursive: true });
    if (typeof content.link === 'string') fs.symlinkSync(content.link, file);
    else if (!name.endsWith('/')) fs.writeFileSync(file, content);
  }
}

/** A new directory with these files, removed when the test ends. */
export function scratch(files = {}) {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'filestep-test-')));
  onTestFinished(async () => {
    // The first way fails on read-only directories, the second on names that are not UTF-8.
    try {
      fs.rmSync(directory, { recursive: true, force: true });
    } catch {
      await removeTree(directory);
    }
  });
  writeFiles(directory, files);
  return directory;
}

/** All below a directory, in the form that `scratch` takes. Only empty directories are listed. */
export function readTree(directory, prefix = '') {
  const entries = fs.readdirSync(path.join(directory, prefix), { withFileTypes: true });
  if (entries.length === 0 && prefix) return { [prefix]: '' };
  const trees = entries.map((entry) => {
    const name = prefix + entry.name;
    const file = path.join(directory, name);
    if (entry.isDirectory()) return readTree(directory, `${name}/`);
    return { [name]: entry.isSymbolicLink() ? { link: fs.readlinkSync(file) } : fs.readFileSync(file, 'utf8') };
  });
  return Object.assign({}, ...trees);
}
