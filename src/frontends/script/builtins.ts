// The commands beside `file()` that a script may use.
import type { Log } from '../../core/context.js';
import { FileStepError, type SourceLocation } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { CMAKE_VERSION, type Scope } from './scope.js';

export interface BuiltinCall {
  readonly scope: Scope;
  readonly log: Log;
  readonly location: SourceLocation;
  /** Fails the script once it has run to its end. */
  readonly failLater: (error: FileStepError) => void;
}

type Builtin = (args: readonly string[], call: BuiltinCall) => void;

function usage(expected: string): FileStepError {
  return new FileStepError('INVALID_OPTION', `expected ${expected}`);
}

/** The name in `ENV{name}` or `CACHE{name}`. */
function nameWithin(domain: string, written: string): string | undefined {
  return written.startsWith(`${domain}{`) && written.endsWith('}') ? written.slice(domain.length + 1, -1) : undefined;
}

function noParentScope(name: string, { log, location }: BuiltinCall): void {
  log.warning(`${quote(name)} stays as it is: a script has no PARENT_SCOPE.`, location);
}

function setCacheEntry(name: string, values: readonly string[], isForced: boolean, scope: Scope): void {
  if (isForced || !scope.isCached(name)) scope.setCached(name, values.join(';'));
}

const set: Builtin = ([name, ...values], call) => {
  if (name === undefined) throw usage('set(<variable> <value>...)');
  const { scope } = call;
  const environmentName = nameWithin('ENV', name);
  if (environmentName) return scope.setEnvironment(environmentName, values[0] || undefined);
  const cacheName = nameWithin('CACHE', name);
  if (cacheName) {
    if (!values.includes('VALUE')) throw usage('set(CACHE{<variable>} [FORCE] VALUE <value>...)');
    const settings = values.slice(0, values.indexOf('VALUE'));
    const isForced = settings.includes('FORCE') || settings.includes('INTERNAL');
    return setCacheEntry(cacheName, values.slice(settings.length + 1), isForced, scope);
  }
  if (values.length === 0) return scope.unset(name);
  if (values.at(-1) === 'PARENT_SCOPE') return noParentScope(name, call);
  const hasForce = values.length > 3 && values.at(-1) === 'FORCE';
  const cacheAt = values.length - (hasForce ? 4 : 3);
  if (values[cacheAt] === 'CACHE') {
    return setCacheEntry(name, values.slice(0, cacheAt), hasForce || values[cacheAt + 1] === 'INTERNAL', scope);
  }
  if (hasForce || values.slice(-2).includes('CACHE'))
    throw usage('set(<variable> <value>... CACHE <type> <help> [FORCE])');
  scope.set(name, values.join(';'));
};

const unset: Builtin = ([name, option, ...extra], call) => {
  if (name === undefined || extra.length > 0 || ![undefined, 'CACHE', 'PARENT_SCOPE'].includes(option)) {
    throw usage('unset(<variable> [CACHE])');
  }
  const environmentName = nameWithin('ENV', name);
  const cacheName = option === 'CACHE' ? name : nameWithin('CACHE', name);
  if (environmentName) call.scope.setEnvironment(environmentName, undefined);
  else if (cacheName) call.scope.setCached(cacheName, undefined);
  else if (option) noParentScope(name, call);
  else call.scope.unset(name);
};

const MESSAGE_LEVELS = new Map<string, 'stop' | 'spoil' | 'warning' | 'info' | 'debug'>([
  ['FATAL_ERROR', 'stop'],
  ['SEND_ERROR', 'spoil'],
  ...['WARNING', 'AUTHOR_WARNING', 'DEPRECATION'].map((mode) => [mode, 'warning'] as const),
  ...['NOTICE', 'STATUS', 'CHECK_START', 'CHECK_PASS', 'CHECK_FAIL'].map((mode) => [mode, 'info'] as const),
  ...['VERBOSE', 'DEBUG', 'TRACE', 'CONFIGURE_LOG'].map((mode) => [mode, 'debug'] as const),
]);

const message: Builtin = (args, { log, location, failLater }) => {
  if (args[0] === undefined) throw usage('message([<mode>] <text>...)');
  const level = MESSAGE_LEVELS.get(args[0]);
  const text = args.slice(level ? 1 : 0).join('');
  if (level === 'stop') throw new FileStepError('SCRIPT_FAILED', text);
  if (level === 'spoil') failLater(new FileStepError('SCRIPT_FAILED', text, { location }));
  else if (level === 'warning') log.warning(text, location);
  else log[level ?? 'info'](text);
};

const minimumRequired: Builtin = ([keyword, range = '']) => {
  const [, major, minor, patch = '0'] = /^(\d+)\.(\d+)(?:\.(\d+))?/.exec(range) ?? [];
  if (keyword !== 'VERSION' || major === undefined) throw usage('cmake_minimum_required(VERSION <major>.<minor>)');
  const difference =
    [major, minor, patch].map((part, index) => Number(part) - (CMAKE_VERSION[index] ?? 0)).find(Boolean) ?? 0;
  if (difference > 0) {
    throw new FileStepError(
      'SCRIPT_UNSUPPORTED',
      `the script needs CMake ${range}, and filestep follows ${CMAKE_VERSION.join('.')}`,
    );
  }
};

const policy: Builtin = ([action = '', id, value], { scope, log, location }) => {
  if (!['VERSION', 'SET', 'GET', 'PUSH', 'POP'].includes(action))
    throw usage('cmake_policy(VERSION|SET|GET|PUSH|POP ...)');
  if (action === 'GET' && value !== undefined) scope.set(value, 'NEW');
  if (action === 'SET' && value === 'OLD') log.warning(`${id} stays NEW: filestep has no OLD behaviour.`, location);
};

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map([
  ['set', set],
  ['unset', unset],
  ['message', message],
  ['cmake_minimum_required', minimumRequired],
  ['cmake_policy', policy],
]);
