import { loadCommand } from '../../src/commands/lookup.js';
import { execute } from '../../src/frontends/host/execute.js';
import { prepareOperation } from '../../src/frontends/host/prepare.js';
import { inSession } from '../../src/frontends/host/session.js';

/** Runs a command of src/ with another `platform`, `directory` ... in its context. It is no run on that system. */
export function runAs({ environment = {}, log = {}, ...system }, command, inputs) {
  return inSession({ log, environment, signal: new AbortController().signal }, async (session) => {
    const context = { ...session, ...system };
    return execute(prepareOperation(await loadCommand(command), inputs, { spell: (name) => name }, context), context);
  });
}
