// Users' caches are stored under these keys: the layout of the key and the bytes that are hashed must never change.
import path from 'node:path';
import type { Algorithm } from '../../core/algorithms.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { countOf, quote } from '../../core/format.js';
import { NewlineNormalizer } from '../../engines/checksums/newline-normalizer.js';
import { findFiles } from '../../engines/glob/find-matches.js';
import { noMatch } from '../../engines/glob/pattern-advice.js';
import { bytesFromText, sortByBytes } from '../../system/bytes.js';
import { digestFiles } from '../../system/digest-files.js';
import { type FileDigest, startHash } from '../../system/digest.js';
import { readChunks } from '../../system/read-file.js';
import type { cacheKey } from './cache-key.command.js';

type Settings = Options<typeof cacheKey>;

// As `runner.os` and `runner.arch` spell them.
const SYSTEMS: Readonly<Record<string, string>> = { linux: 'Linux', darwin: 'macOS', win32: 'Windows' };
const LONGEST_KEY = 512;

function keyStem(prefix: string, { platform, architecture }: Context): string {
  const parts = [
    prefix.replace(/-$/, ''),
    SYSTEMS[platform] ?? platform,
    architecture === 'ia32' ? 'X86' : architecture.toUpperCase(),
  ];
  return `${parts.filter(Boolean).join('-')}-`;
}

function checkPrefix({ prefix, algorithm }: Settings, stem: string): void {
  if (/[,\r\n]/.test(prefix) || stem.length + startHash(algorithm).digest('hex').length > LONGEST_KEY) {
    const rule = `a cache key has no comma or line break, and at most ${LONGEST_KEY} characters`;
    throw new FileStepError('INVALID_OPTION', `prefix is ${quote(prefix)}: ${rule}`);
  }
}

async function normalizedDigest(file: string, algorithm: Algorithm, signal: AbortSignal): Promise<FileDigest> {
  const hash = startHash(algorithm);
  const normalizer = new NewlineNormalizer((bytes) => hash.update(bytes));
  const size = await readChunks(file, signal, (chunk) => normalizer.update(chunk));
  normalizer.end();
  return { digest: hash.digest(), size };
}

/** Files by the name that all systems give them: relative, with `/`, and composed (macOS may store `é` as two characters). */
function byPortableName(files: readonly string[], { directory }: Context): [name: string, file: string][] {
  const entries = files.map(
    (file) => `${path.relative(directory, file).replaceAll(path.sep, '/').normalize()}\0${file}`,
  );
  return sortByBytes(entries).map((entry) => [
    entry.slice(0, entry.indexOf('\0') + 1),
    entry.slice(entry.indexOf('\0') + 1),
  ]);
}

export async function run(options: Settings, context: Context): Promise<Outputs<typeof cacheKey>> {
  const stem = keyStem(options.prefix, context);
  checkPrefix(options, stem);
  const files = await findFiles(options.patterns, { ...options, warnsOfUnmatched: !options.allowEmpty }, context);
  if (files.length === 0 && !options.allowEmpty) {
    throw noMatch(
      options.patterns,
      context,
      'Check the patterns and that the repository is checked out, or set allow-empty.',
    );
  }

  const { algorithm, includeNames, normalizeNewlines } = options;
  const named = includeNames ? byPortableName(files, context) : files.map((file) => ['', file] as const);
  const digestOf = normalizeNewlines
    ? undefined
    : await digestFiles(
        named.map(([, file]) => ({ file, algorithm })),
        context.signal,
      );
  const total = startHash(algorithm);
  let size = 0;
  for (const [index, [name, file]] of named.entries()) {
    const { digest, size: length } = digestOf?.(index) ?? (await normalizedDigest(file, algorithm, context.signal));
    if (name) total.update(bytesFromText(name));
    total.update(digest);
    size += length;
  }

  const hash = files.length > 0 ? total.digest('hex') : '';
  const key = stem + hash;
  const source = countOf(files.length, 'file');
  context.log.info(`Cache key from ${source}: ${key}`);
  context.report({ subject: key, size, digest: hash, source });
  return { key, hash, restoreKeys: stem, count: files.length };
}
