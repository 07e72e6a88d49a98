import fs from 'node:fs';
import path from 'node:path';

/** 2021-03-04T05:06:08Z, the time of every fixture entry that names no other. */
const DEFAULT_MTIME = 1614834368;

const toEntry = (value) => (value.type ? value : { type: 'file', content: value });

/** Calls each generated file's function once, so that both sides are given the same bytes. */
export async function resolveFixture(files, tools) {
  const resolved = {};
  for (const [name, value] of Object.entries(files)) {
    const entry = toEntry(value);
    resolved[name] = typeof entry.content === 'function' ? { ...entry, content: await entry.content(tools) } : entry;
  }
  return resolved;
}

export function buildFixture(root, entries) {
  fs.mkdirSync(root, { recursive: true });
  for (const [name, entry] of Object.entries(entries)) {
    const target = path.join(root, name);
    fs.mkdirSync(entry.type === 'dir' ? target : path.dirname(target), { recursive: true });
    if (entry.type === 'file') fs.writeFileSync(target, entry.content);
    if (entry.type === 'symlink') fs.symlinkSync(entry.target, target);
    if (entry.type === 'hardlink') fs.linkSync(path.join(root, entry.target), target);
  }
  for (const name of listTree(root).reverse()) {
    const { type, mode, mtime = DEFAULT_MTIME } = entries[name] ?? {};
    if (type === 'hardlink') continue;
    fs.lutimesSync(path.join(root, name), mtime, mtime);
    if (mode !== undefined) fs.chmodSync(path.join(root, name), mode);
  }
}

/** Relative names below root, sorted, parents first, without following symlinks. */
export function listTree(root, prefix = '') {
  return fs
    .readdirSync(path.join(root, prefix))
    .sort()
    .flatMap((child) => {
      const name = path.join(prefix, child);
      return fs.lstatSync(path.join(root, name)).isDirectory() ? [name, ...listTree(root, name)] : [name];
    });
}

/** Removes a tree even if it holds read-only directories. */
export async function removeTree(target) {
  const stats = fs.lstatSync(target, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return fs.promises.rm(target, { force: true });
  fs.chmodSync(target, 0o700);
  await Promise.all(fs.readdirSync(target).map((child) => removeTree(path.join(target, child))));
  await fs.promises.rmdir(target);
}
