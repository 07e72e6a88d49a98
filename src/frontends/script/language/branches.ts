// `if` and `while`.
import type { Handler } from '../interpreter.js';
import { holds } from './condition.js';
import { usage } from './definition.js';

const chooseBranch: Handler = (script, first) => {
  const { frame } = script;
  let branch = first;
  while (branch.name !== 'else' && branch.name !== 'endif' && !holds(branch, script)) {
    frame.next += branch.span;
    script.current = branch = frame.statements[frame.next - 1] ?? branch;
  }
};

/** Only the end of the branch before it leads to an `elseif` or `else`. */
const skipBranches: Handler = ({ frame }, first) => {
  for (let { span } = first; span > 0; span = frame.statements[frame.next - 1]?.span ?? 0) frame.next += span;
};

const repeatWhile: Handler = (script, statement) => {
  if (statement.args.length === 0) throw usage('while(<condition>)');
  script.enter(script.takeBlock(statement), { kind: 'loop', again: () => holds(statement, script) });
};

export const HANDLERS = { if: chooseBranch, elseif: skipBranches, else: skipBranches, while: repeatWhile };
