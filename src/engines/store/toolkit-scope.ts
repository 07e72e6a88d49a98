// @actions/tool-cache and @actions/cache take their directories from `process.env` and `process.cwd()`, and the
// latter prints the commands that it runs. Changing those for the whole process would disturb the library's caller
// and our own concurrent calls, so each toolkit call gets a view of its own, which no other code sees.
import { AsyncLocalStorage } from 'node:async_hooks';
import { Writable } from 'node:stream';
import type { Environment, Log } from '../../core/context.js';
import { withToolkitLog } from './toolkit-log.js';

export interface ToolkitScope {
  readonly environment: Environment;
  /** Variables that differ from `environment`. */
  readonly overrides: Environment;
  readonly directory: string;
  /** Gets what is printed, as debug lines, and what is logged. */
  readonly log: Log;
}

const PROPERTIES = ['env', 'cwd', 'stdout'] as const;
type View = Readonly<Record<(typeof PROPERTIES)[number], unknown>>;

const current = new AsyncLocalStorage<View | undefined>();
let activeCalls = 0;
let undoSteps: (() => void)[] = [];

/** Makes a property of `process` answer from the current view, if there is one. Returns the way back. */
function divert(name: keyof View): () => void {
  let original = Object.getOwnPropertyDescriptor(process, name) ?? {};
  Object.defineProperty(process, name, {
    configurable: true,
    get: (): unknown => current.getStore()?.[name] ?? original.value ?? original.get?.call(process),
    set: (value: unknown) => (original = { value, configurable: true, enumerable: true, writable: true }),
  });
  return () => Object.defineProperty(process, name, original);
}

/** The caller's logger has to find the real `process`. */
function outsideViews(log: Log): Log {
  return {
    debug: (message) => current.run(undefined, () => log.debug(message)),
    info: (message) => current.run(undefined, () => log.info(message)),
    warning: (message) => current.run(undefined, () => log.warning(message)),
    group: (title, lines) => current.run(undefined, () => log.group(title, lines)),
    mask: (secret) => current.run(undefined, () => log.mask(secret)),
  };
}

export async function inToolkitScope<Result>(
  scope: ToolkitScope,
  call: () => Promise<Result> | Result,
): Promise<Result> {
  const { environment, overrides, directory } = scope;
  const log = outsideViews(scope.log);
  const view: View = {
    // Not a copy, which would lose the indifference to letter case that variables have on Windows.
    env: new Proxy(environment, { get: (_, name) => overrides[String(name)] ?? environment[String(name)] }),
    cwd: () => directory,
    stdout: new Writable({
      write(chunk, _encoding, next) {
        log.debug(String(chunk).trim());
        next();
      },
    }),
  };
  if (activeCalls++ === 0) undoSteps = PROPERTIES.map(divert);
  try {
    return await current.run(view, () => withToolkitLog(log, call));
  } finally {
    if (--activeCalls === 0) for (const undo of undoSteps) undo();
  }
}
