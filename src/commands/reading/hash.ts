import { type Algorithm, lowerCaseName } from '../../core/algorithms.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { digestFile } from '../../system/digest.js';
import { readableOf } from '../../system/read-file.js';
import type { hash } from './hash.command.js';

export async function run({ path, algorithm }: Options<typeof hash>, context: Context): Promise<Outputs<typeof hash>> {
  const { digest } = await digestFile(readableOf(path), algorithm, context.signal);
  return { hash: digest.toString('hex'), integrity: `${lowerCaseName(algorithm)}-${digest.toString('base64')}` };
}

export function runWith(algorithm: Algorithm): typeof run {
  return (options, context) => run({ ...options, algorithm }, context);
}
