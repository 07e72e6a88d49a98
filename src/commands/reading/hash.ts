import { type Algorithm, lowerCaseName } from '../../core/algorithms.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import type { Path } from '../../core/path.js';
import { digestFile } from '../../system/digest.js';
import { slashed } from '../../system/paths/spelling.js';
import { readableOf } from '../../system/read-file.js';
import type { hash } from './hash.command.js';

export async function run(
  { path, paths, algorithm }: Options<typeof hash>,
  context: Context,
): Promise<Outputs<typeof hash>> {
  const digests: [Path, Buffer][] = [];
  for (const file of path ? [path, ...paths] : paths) {
    digests.push([file, (await digestFile(readableOf(file), algorithm, context.signal)).digest]);
  }
  const [, first] = digests[0] ?? [];
  if (!first)
    throw new FileStepError('MISSING_OPTION', `${context.spell('path')} is required: expected a path`, {
      hint: 'Name a file to hash.',
    });
  const outputs = { hash: first.toString('hex'), integrity: `${lowerCaseName(algorithm)}-${first.toString('base64')}` };
  if (paths.length === 0) return { ...outputs, checksums: undefined };
  const { formatEntry } = await import('../../engines/checksums/list.js');
  const lines = digests.map(([{ expanded, isStandardStream }, digest]) => {
    const line = formatEntry({ algorithm, hex: digest.toString('hex') }, slashed(expanded, context.platform));
    return isStandardStream ? line.replace('./-', '-') : line;
  });
  return { ...outputs, checksums: lines.join('') };
}

export function runWith(algorithm: Algorithm): typeof run {
  return (options, context) => run({ ...options, algorithm }, context);
}
