// `block`, and the commands that leave blocks early.
import { FileStepError } from '../../../core/errors.js';
import type { Frame, Handler, Script } from '../interpreter.js';
import { type Builtin, handlersOf, sortArguments, unexpected, usage } from './definition.js';
import { propagate } from './scopes.js';

const SCOPES = ['VARIABLES', 'POLICIES'];

const block: Handler = (script, statement) => {
  const { given } = sortArguments(script.expand(statement), { SCOPE_FOR: 'many', PROPAGATE: 'many' });
  const { SCOPE_FOR: scopes = SCOPES, PROPAGATE: names = [] } = given;
  const stray = scopes.find((scope) => !SCOPES.includes(scope));
  if (stray !== undefined) throw unexpected(stray, SCOPES);
  if (scopes.length === 0) throw usage('VARIABLES or POLICIES after SCOPE_FOR');
  const isScope = scopes.includes('VARIABLES');
  if (!isScope && names.length > 0) throw usage('SCOPE_FOR VARIABLES, without which there is nothing to PROPAGATE');
  script.enter(script.takeBlock(statement), { kind: 'block', isScope }).cleanUps.push(() => propagate(names, script));
};

/** Leaves all that is inside the innermost loop. A macro is a part of its caller, and a function or file is not. */
function backToLoop(name: string, args: readonly string[], script: Script): Frame {
  if (args.length > 0) throw usage(`${name}() without arguments`);
  const loop = script.frames.findLast(({ kind }) => kind !== 'block' && kind !== 'macro');
  if (loop?.kind !== 'loop') throw new FileStepError('SCRIPT_SYNTAX', `${name}() is outside foreach() and while()`);
  while (script.frame !== loop) script.leave();
  return loop;
}

const breakLoop: Builtin = (args, script) => {
  backToLoop('break', args, script);
  script.leave();
};

const continueLoop: Builtin = (args, script) => {
  const loop = backToLoop('continue', args, script);
  loop.next = loop.end;
};

export const returnToCaller: Builtin = ([keyword = 'PROPAGATE', ...names], script) => {
  if (keyword !== 'PROPAGATE') throw usage('return([PROPAGATE <variable>...])');
  for (let isLast = false; !isLast; script.leave()) {
    const { kind, isScope } = script.frame;
    isLast = kind === 'function' || kind === 'file';
    if (isScope || isLast) propagate(names, script);
  }
};

export const HANDLERS = { block, ...handlersOf({ break: breakLoop, continue: continueLoop, return: returnToCaller }) };
