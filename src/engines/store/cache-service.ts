// Pinned downloads in GitHub's cache service. Users' caches hold these entries, so the keys and the name of the one
// file in an entry must never change.
import path from 'node:path';
import { type Algorithm, lowerCaseName } from '../../core/algorithms.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { lstatSync, mkdirSync, rmSync } from '../../system/calls.js';
import { linkOrCopy, makeTemporaryDirectory } from '../../system/changes.js';
import { callClient, type ClientCall, type ClientReport, withoutQueries } from './cache-process.js';
import { ENTRY_DIRECTORY, ENTRY_FILE } from './cache-protocol.js';

const LONGEST_TIMER_MS = 2 ** 31 - 1;
const MOST_LINES_OF_TAR = 3;
const TAR_FAILED = /failed with error: The process/;
/** How GNU tar, bsdtar, gzip and zstd speak of bad data, as opposed to a missing program or a full disk. */
const BAD_DATA =
  /(?:unsupported|not in gzip|unrecognized archive) format|not look like a tar|skipping to next header|unexpected (?:eof|end)|premature end|unknown header|decoding error|invalid compressed|corrupt|truncated|damaged/i;
/** The client blames another job for any refusal to reserve a key. These lines hold the service's own answer. */
const REFUSAL = /^Failed to reserve cache: (?:Error: )?(.*)|^Failed to save: .* More details: (.*)/s;
/** A refusal that gives no reason is that too. */
const ANOTHER_JOB_WAS_FIRST = /\(409\)|already.exist|another job|^Response was not ok$|^undefined$/i;

export interface ServiceSettings {
  /** Gives a directory that the caller removes. */
  readonly scratch: () => string;
  /** In seconds, for each restore and each save. 0 is no limit. */
  readonly timeout: number;
}

export type Restored = { readonly file: string } | 'miss' | 'damaged';

/** The service lets no job replace or delete an entry, so a damaged one is succeeded by one under the next key. */
export function cacheKeys({ algorithm, hex }: { readonly algorithm: Algorithm; readonly hex: string }): string[] {
  // A key is matched as a prefix too, so none may be the start of another.
  return [1, 2, 3].map((generation) => `filestep-${generation}-${lowerCaseName(algorithm)}-${hex}`);
}

const serviceFailure = (reason: string): FileStepError => new FileStepError('NETWORK_ERROR', withoutQueries(reason));
const fileIn = (workspace: string): string => path.join(workspace, ENTRY_DIRECTORY, ENTRY_FILE);

/** If tar has failed: what it said, for the client tells only its exit code. */
function complaintOfTar({ warnings, printed }: ClientReport): string[] | undefined {
  if (!warnings.some((line) => TAR_FAILED.test(line))) return undefined;
  const said = printed.split(/[\r\n]+/).filter((line) => line.trim() !== '' && !line.startsWith('[command]'));
  return said.length > 0 ? said : [...warnings];
}

const tarFailure = (lines: readonly string[]): FileStepError =>
  serviceFailure(`tar has failed: ${lines.slice(0, MOST_LINES_OF_TAR).join('; ')}`);

function whyNotSaved({ warnings, notes }: ClientReport): string {
  const [, ofNewService, ofOldService] = [...notes, ...warnings].map((line) => REFUSAL.exec(line)).find(Boolean) ?? [];
  const skipped = notes.find((line) => line.startsWith('Cache save skipped'));
  return ofNewService ?? ofOldService ?? warnings[0] ?? skipped ?? 'it did not take the file';
}

export class CacheService {
  constructor(
    private readonly settings: ServiceSettings,
    private readonly context: Context,
  ) {}

  /** Aborts when the time for one restore or save is up. */
  startClock(): AbortSignal {
    const milliseconds = Math.ceil(this.settings.timeout * 1000);
    const isLimited = milliseconds > 0 && milliseconds <= LONGEST_TIMER_MS;
    return isLimited ? AbortSignal.timeout(milliseconds) : new AbortController().signal;
  }

  async restore(key: string, overdue: AbortSignal): Promise<Restored> {
    const workspace = this.newWorkspace();
    const report = await this.call({ verb: 'restore', key, workspace, overdue });
    const file = fileIn(workspace);
    if (report.outcome === 'done') return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? { file } : 'damaged';
    const complaint = complaintOfTar(report);
    if (complaint?.some((line) => BAD_DATA.test(line))) return 'damaged';
    if (complaint) throw tarFailure(complaint);
    if (report.warnings.length > 0) throw serviceFailure(report.warnings.join(' '));
    return 'miss';
  }

  async save(key: string, file: string): Promise<void> {
    const workspace = this.newWorkspace();
    linkOrCopy(file, fileIn(workspace));
    const report = await this.call({ verb: 'save', key, workspace, overdue: this.startClock() });
    // With the old service, the client counts an entry as saved once its key is reserved.
    const isSaved = report.outcome === 'done' && !report.warnings.some((line) => line.startsWith('Failed to save'));
    if (isSaved) return this.context.log.info(`Saved to the cache service as ${key}`);
    const complaint = complaintOfTar(report);
    if (complaint) throw tarFailure(complaint);
    const reason = whyNotSaved(report);
    // In a matrix, all jobs but one find that another has been quicker.
    if (!ANOTHER_JOB_WAS_FIRST.test(reason)) throw serviceFailure(reason);
  }

  private newWorkspace(): string {
    const workspace = makeTemporaryDirectory(this.settings.scratch(), 'cache-');
    mkdirSync(path.join(workspace, ENTRY_DIRECTORY));
    return workspace;
  }

  /** Leaves the workspace only if it holds a restored file. */
  private async call(call: ClientCall): Promise<ClientReport> {
    let report: ClientReport | undefined;
    try {
      report = await callClient(call, this.context);
    } finally {
      // A program that was just killed may hold its files for a moment.
      const isNeeded = call.verb === 'restore' && report?.outcome === 'done';
      if (!isNeeded) rmSync(call.workspace, { recursive: true, force: true, maxRetries: 5 });
    }
    if (report.outcome === 'unavailable') {
      throw new FileStepError('UNSUPPORTED', 'there is none here. GitHub offers it only to Actions.');
    }
    if (report.outcome !== 'overdue') return report;
    const lastFailure = report.notes.findLast((line) => /\battempt \d+ of \d+ failed/i.test(line));
    const limit = `${this.context.spell('cacheTimeout')}, ${this.settings.timeout} s`;
    throw serviceFailure(`the ${call.verb} took longer than ${limit}.${lastFailure ? ` ${lastFailure}` : ''}`);
  }
}
