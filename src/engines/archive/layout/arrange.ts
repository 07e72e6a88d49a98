// Makes one tree of sources that come from many places.
import path from 'node:path';
import { paced } from '../../../core/cancellation.js';
import { FileStepError } from '../../../core/errors.js';
import { quote } from '../../../core/format.js';
import { entryAt, isSame } from '../../../system/entries.js';
import type { Source } from '../entry.js';
import { plainName } from '../sources.js';

export const FOLDER_MODE = 0o755;

function clash(name: string, first: Source, second: Source): FileStepError {
  const isMixed = first.type === 'directory' || second.type === 'directory';
  const problem = isMixed ? 'would be both a file and a folder' : 'has two sources';
  return new FileStepError('UNSAFE_ENTRY', `${quote(name)} ${problem}: "${first.path}" and "${second.path}"`, {
    hint: 'Give one another place: "SOURCE -> NAME" renames it, and "SOURCE -> NAME/" puts it into a folder.',
  });
}

class EntryTree {
  readonly entries = new Map<string, Source>();
  private readonly implied = new Set<string>();

  /** Folders of one name merge, and a file that is named twice counts once. */
  add(source: Source): void {
    const old = this.entries.get(source.name);
    if (!old) this.implyParent(source);
    else if (old.type !== source.type) throw clash(source.name, old, source);
    else if (old.type !== 'directory' && !isSame(entryAt(old.path), entryAt(source.path))) {
      throw clash(source.name, old, source);
    }
    if (!old || this.implied.delete(source.name)) this.entries.set(source.name, source);
  }

  /** Such a folder has the time and owner of the first entry in it, whose path explains it in messages. */
  private implyParent(child: Source): void {
    const name = path.posix.dirname(child.name);
    if (name === '.' || this.entries.get(name)?.type === 'directory') return;
    this.add({ ...child, name, type: 'directory', mode: FOLDER_MODE, size: 0, target: '' });
    this.implied.add(name);
  }
}

/** Puts all below `prefix`, which may be empty. Every folder gets an entry, ahead of its content. */
export async function arrange(sources: readonly Source[], prefix: string, signal: AbortSignal): Promise<Source[]> {
  const tree = new EntryTree();
  for await (const source of paced(sources, signal)) {
    const name = plainName(source.name);
    if (name !== '') tree.add({ ...source, name: prefix === '' ? name : `${prefix}/${name}` });
  }
  return [...tree.entries.values()];
}
