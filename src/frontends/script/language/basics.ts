// The commands that every script has at hand.
import { FileStepError } from '../../../core/errors.js';
import { isTrueWord, onOff } from '../../../engines/cmake/truth.js';
import { join } from '../../../engines/cmake/values/checks.js';
import type { Script } from '../interpreter.js';
import { CMAKE_VERSION } from '../predefined.js';
import { type Builtin, handlersOf, usage } from './definition.js';
import { message } from './message.js';
import { changeInParent, nameWithin } from './scopes.js';

function setCacheEntry(name: string, values: readonly string[], isForced: boolean, { variables }: Script): void {
  if (isForced || variables.cached(name) === undefined) variables.setCached(name, join(values));
}

const set: Builtin = (args, script) => {
  const [name, values] = [args[0], args.slice(1)];
  if (name === undefined) throw usage('set(<variable> <value>...)');
  const { variables } = script;
  const environmentName = nameWithin('ENV', name);
  if (environmentName) return script.setEnvironment(environmentName, values[0] || undefined);
  const cacheName = nameWithin('CACHE', name);
  if (cacheName) {
    if (!values.includes('VALUE')) throw usage('set(CACHE{<variable>} [FORCE] VALUE <value>...)');
    const settings = values.slice(0, values.indexOf('VALUE'));
    const isForced = settings.includes('FORCE') || settings.includes('INTERNAL');
    return setCacheEntry(cacheName, values.slice(settings.length + 1), isForced, script);
  }
  const assign = (): void => (values.length === 0 ? variables.unset(name) : variables.set(name, join(values)));
  if (values.at(-1) === 'PARENT_SCOPE') {
    values.pop();
    return changeInParent(name, script, assign);
  }
  const hasForce = values.length > 3 && values.at(-1) === 'FORCE';
  if (values.at(hasForce ? -4 : -3) === 'CACHE') {
    const [, type] = values.splice(hasForce ? -4 : -3);
    return setCacheEntry(name, values, hasForce || type === 'INTERNAL', script);
  }
  if (hasForce || values.at(-1) === 'CACHE' || values.at(-2) === 'CACHE')
    throw usage('set(<variable> <value>... CACHE <type> <help> [FORCE])');
  assign();
};

const unset: Builtin = ([name, option, ...extra], script) => {
  if (name === undefined || extra.length > 0 || ![undefined, 'CACHE', 'PARENT_SCOPE'].includes(option)) {
    throw usage('unset(<variable> [CACHE|PARENT_SCOPE])');
  }
  const { variables } = script;
  const environmentName = nameWithin('ENV', name);
  const cacheName = option === 'CACHE' ? name : nameWithin('CACHE', name);
  if (environmentName) script.setEnvironment(environmentName, undefined);
  else if (cacheName) variables.setCached(cacheName, undefined);
  else if (option) changeInParent(name, script, () => variables.unset(name));
  else variables.unset(name);
};

const option: Builtin = ([name, help, initial = '', ...extra], { variables }) => {
  if (name === undefined || help === undefined || extra.length > 0) throw usage('option(<variable> <help> [<value>])');
  if (!variables.binding(name)) variables.setCached(name, variables.cached(name) ?? onOff(isTrueWord(initial)), true);
};

const minimumRequired: Builtin = ([keyword, range = ''], { variables }) => {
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
  variables.set('CMAKE_MINIMUM_REQUIRED_VERSION', range.replace(/\.\.\..*/s, ''));
};

const policy: Builtin = ([action = '', id, value], { variables, context: { log } }) => {
  if (!['VERSION', 'SET', 'GET', 'PUSH', 'POP'].includes(action))
    throw usage('cmake_policy(VERSION|SET|GET|PUSH|POP ...)');
  if (action === 'GET' && value !== undefined) variables.set(value, 'NEW');
  if (action === 'SET' && value === 'OLD') log.warning(`${id} stays NEW: filestep has no OLD behaviour.`);
};

export const BASICS = handlersOf({
  set,
  unset,
  option,
  message,
  cmake_minimum_required: minimumRequired,
  cmake_policy: policy,
  // It only hides cache entries in CMake's dialogs.
  mark_as_advanced: () => {},
});
