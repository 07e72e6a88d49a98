// Builds the context of one step from what a front end provides, and ends it.
import type { Context, Environment, Log, Report } from '../../core/context.js';
import type { FileStepError, SourceLocation } from '../../core/errors.js';
import { kebabCase } from '../../core/names.js';
import { Secrets } from '../../core/secrets.js';
import { messageOf, toFileStepError } from '../../core/system-errors.js';
import { pathResolver, realDirectory } from '../../system/paths/resolve.js';
import { addToPathFile, checkPathEntry } from './path-file.js';
import { progressLines } from './progress.js';
import { stackOf } from './stack.js';

/** Receives text in which the secrets are already hidden. */
export interface LogSink {
  debug?(message: string): void;
  info?(message: string): void;
  warning?(message: string, location?: SourceLocation): void;
  group?(title: string, lines: readonly string[]): void;
  mask?(secret: string): void;
}

export interface Host {
  readonly log: LogSink;
  readonly signal: AbortSignal;
  readonly environment: Environment;
  readonly progress?: Context['progress'] | undefined;
  readonly addPath?: Context['addPath'];
  readonly afterJob?: Context['afterJob'];
  readonly print?: Context['print'];
  readonly hasPipedInput?: Context['hasPipedInput'];
  readonly report?: (row: Report) => void;
}

function redactingLog(sink: LogSink, secrets: Secrets): Log {
  const hide = (text: string): string => secrets.redact(text);
  return {
    debug: (message) => sink.debug?.(hide(message)),
    info: (message) => sink.info?.(hide(message)),
    warning: (message, location) => sink.warning?.(hide(message), location),
    group(title, lines) {
      if (sink.group) sink.group(hide(title), lines.map(hide));
      else sink.info?.(hide([title, ...lines].join('\n')));
    },
    mask: (secret) => secrets.add(secret).forEach((part) => sink.mask?.(part)),
  };
}

function redactError(error: FileStepError, secrets: Secrets): FileStepError {
  const message = secrets.redact(error.message);
  const causeText = error.cause instanceof Error ? stackOf(error.cause) : messageOf(error.cause);
  // A cause is printed by whoever logs the error whole.
  const cause = secrets.redact(causeText) === causeText ? error.cause : undefined;
  return error.with({ message, cause, hint: error.hint && secrets.redact(error.hint) });
}

/** Runs `work` in a new context and then all that it deferred. Throws only FileStepErrors that hold no secret. */
export async function inSession<Result>(host: Host, work: (context: Context) => Promise<Result>): Promise<Result> {
  const secrets = new Secrets();
  const log = redactingLog(host.log, secrets);
  const redact = (text: string): string => secrets.redact(text);
  const startProgress = host.progress ?? progressLines(log);
  const addPath = host.addPath ?? ((directory: string): void => addToPathFile(directory, host.environment, log));
  const cleanUps: (() => void | Promise<void>)[] = [];
  try {
    // Only on Windows can the directory of a process be spelled through a link or a short name.
    const directory = (process.platform === 'win32' && realDirectory('.')) || process.cwd();
    const surroundings = { directory, environment: host.environment, platform: process.platform };
    return await work({
      ...surroundings,
      resolvePath: pathResolver(surroundings, true),
      spell: kebabCase,
      architecture: process.arch,
      variables: new Map(),
      signal: host.signal,
      log,
      redact,
      progress: (settings) => startProgress({ ...settings, label: redact(settings.label) }),
      report: (row) =>
        host.report?.({
          command: '',
          milliseconds: 0,
          ...row,
          subject: redact(row.subject),
          source: row.source && redact(row.source),
        }),
      addPath: (directory) => addPath(checkPathEntry(directory)),
      defer: (cleanUp) => cleanUps.unshift(cleanUp),
      afterJob: host.afterJob,
      incidentalOutputs: new Set(),
      print: host.print,
      hasPipedInput: host.hasPipedInput,
    });
  } catch (error) {
    throw redactError(toFileStepError(error), secrets);
  } finally {
    for (const cleanUp of cleanUps) {
      try {
        await cleanUp();
      } catch (error) {
        log.warning(`cannot clean up: ${messageOf(error)}`);
      }
    }
  }
}
