import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { countOf, quote } from '../../core/format.js';
import { algorithmInName, formatEntry } from '../../engines/checksums/list.js';
import { findFiles } from '../../engines/glob/find-matches.js';
import { bytesFromText, sortByBytes } from '../../system/bytes.js';
import { digestFile } from '../../system/digest.js';
import { isSame, targetAt } from '../../system/entries.js';
import { putBytes } from '../../system/write-file.js';
import type { checksumsCreate } from './checksums.command.js';

export async function run(
  options: Options<typeof checksumsCreate>,
  context: Context,
): Promise<Outputs<typeof checksumsCreate>> {
  const target = options.output.place;
  const algorithm = options.algorithm ?? algorithmInName(path.basename(target)) ?? 'SHA256';
  const oldList = targetAt(target);
  const found = await findFiles(options.patterns, options, context);
  const files = oldList === undefined ? found : found.filter((file) => !isSame(oldList, targetAt(file)));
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
  await putBytes(target, bytesFromText(lines.join('')), context);
  context.log.info(`Wrote the ${algorithm} of ${countOf(files.length, 'file')} to ${options.output.name}`);
  context.report({ subject: options.output.name, source: countOf(files.length, 'file') });
  return { path: target, count: files.length };
}
