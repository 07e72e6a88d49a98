import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { bytesFromText, systemPath } from '../../system/bytes.js';
import type { Context } from '../../core/context.js';
import { withStagedFile } from '../../system/write-file.js';

function holds(file: string, bytes: Buffer): boolean {
  try {
    const stats = statSync(systemPath(file));
    return stats.isFile() && stats.size === bytes.length && readFileSync(systemPath(file)).equals(bytes);
  } catch {
    // If the file cannot be written either, that error says more.
    return false;
  }
}

/** Replaces a file unless it has this content already, and says whether it did. */
export async function updateFile(
  file: string,
  text: string,
  mode: number | undefined,
  { platform }: Context,
): Promise<boolean> {
  const bytes = bytesFromText(text);
  if (holds(file, bytes)) return false;
  // The content may be a secret, so it is never more readable than it is meant to be.
  const finalMode = mode ?? modeOf(file);
  await withStagedFile(file, { platform, mode }, (temporary) =>
    writeFileSync(systemPath(temporary), bytes, { flag: 'wx', mode: finalMode }),
  );
  return true;
}

/** Undefined if there is no such file. */
export function modeOf(file: string): number | undefined {
  try {
    return statSync(systemPath(file)).mode & 0o7777;
  } catch {
    return undefined;
  }
}
