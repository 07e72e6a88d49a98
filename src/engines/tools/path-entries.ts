// What follows a download that has `extract-to`.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { joinWords, quote } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { statSync } from '../../system/calls.js';
import { namesIn } from '../../system/list-directory.js';

const MOST_NAMES_SHOWN = 10;

function checkDirectory({ name: written, expanded }: Path, destination: string): string {
  const directory = path.resolve(destination, expanded);
  let isFile = false;
  try {
    if (statSync(directory).isDirectory()) return directory;
    isFile = true;
  } catch {
    // Whatever the reason, it cannot serve.
  }
  const names = namesIn(destination);
  const shown = [...names.slice(0, MOST_NAMES_SHOWN).map(quote), ...(names.length > MOST_NAMES_SHOWN ? ['more'] : [])];
  const problem = isFile ? `it is a file in "${destination}"` : `there is no such directory in "${destination}"`;
  throw new FileStepError(
    isFile ? 'NOT_DIRECTORY' : 'NOT_FOUND',
    `cannot add ${quote(written)} to the PATH: ${problem}`,
    {
      hint: `That holds ${joinWords(shown, 'and') || 'nothing'}. Check add-to-path and strip-components.`,
    },
  );
}

/** Unpacks the archive, puts the directories on the PATH, and returns the destination. */
export async function unpackOntoPath(
  archive: { readonly input: string; readonly name: string; readonly destination: string },
  { stripComponents, addToPath }: { readonly stripComponents: number | undefined; readonly addToPath: readonly Path[] },
  context: Context,
): Promise<string> {
  const { extractArchive } = await import('../archive/extract.js');
  const { destination } = await extractArchive({ ...archive, stripComponents }, context);
  const directories = addToPath.map((written) => checkDirectory(written, destination));
  // Each goes to the front of the PATH, so the first has to go last.
  for (const directory of directories.toReversed()) context.addPath(directory);
  return destination;
}
