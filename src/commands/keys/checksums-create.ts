import { statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { algorithmInName, formatEntry } from '../../engines/checksums/list.js';
import { bytesFromText, sortByBytes, systemPath } from '../../system/bytes.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { digestFile } from '../../system/digest.js';
import { FileStepError } from '../../core/errors.js';
import { countOf, quote } from '../../core/format.js';
import { attempt } from '../../core/system-errors.js';
import { findFiles } from '../../engines/glob/find-matches.js';
import { locate } from '../../system/paths/locate.js';
import { withStagedFile } from '../../system/write-file.js';
import type { checksumsCreate } from './checksums.command.js';

/** The same for all names that lead to one file. */
function identityOf(file: string): string | undefined {
  const stats = attempt(`use "${file}"`, () => statSync(systemPath(file), { bigint: true, throwIfNoEntry: false }));
  return stats && `${stats.dev}:${stats.ino}`;
}

export async function run(
  options: Options<typeof checksumsCreate>,
  context: Context,
): Promise<Outputs<typeof checksumsCreate>> {
  const target = locate(options.output, context);
  const algorithm = options.algorithm ?? algorithmInName(path.basename(target)) ?? 'SHA256';
  const oldList = identityOf(target);
  const found = await findFiles(options.patterns, options, context);
  const files = oldList === undefined ? found : found.filter((file) => identityOf(file) !== oldList);
  if (files.length === 0) {
    const message = `no file in "${context.directory}" matches ${options.patterns.map(quote).join(', ')}`;
    throw new FileStepError('NO_MATCH', message, { hint: 'Check the patterns. The list itself does not count.' });
  }

  const lines: string[] = [];
  for (const name of sortByBytes(
    files.map((file) => path.relative(context.directory, file).replaceAll(path.sep, '/')),
  )) {
    const { digest } = await digestFile(path.resolve(context.directory, name), algorithm, context.signal);
    lines.push(formatEntry({ algorithm, hex: digest.toString('hex') }, name));
  }
  await withStagedFile(target, context, (temporary) =>
    writeFileSync(systemPath(temporary), bytesFromText(lines.join(''))),
  );
  context.log.info(`Wrote the ${algorithm} of ${countOf(files.length, 'file')} to ${options.output}`);
  context.report({ subject: options.output, source: countOf(files.length, 'file') });
  return { path: target, count: files.length };
}
