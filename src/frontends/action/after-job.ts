// The operations that a step leaves for its post step, carried there as the step's state.
import * as core from '@actions/core';
import type { RawInputs } from '../../core/command.js';
import { parseJson } from '../../system/list-text.js';
import { POST_STEP_VARIABLE } from './step-inputs.js';

export interface PendingOperation {
  readonly command: string;
  readonly inputs: RawInputs;
}

const STATE_NAME = 'pending';

export function pendingSaver(): (command: string, inputs: RawInputs) => void {
  const pending: PendingOperation[] = [];
  return (command, inputs) => {
    pending.unshift({ command, inputs });
    core.saveState(STATE_NAME, pending);
    // For a post step the runner evaluates `with:` again, which can fail. `post-if` sees variables, but no state.
    core.exportVariable(POST_STEP_VARIABLE, 'true');
  };
}

function isPending(value: unknown): value is PendingOperation {
  return typeof value === 'object' && value !== null && 'command' in value && 'inputs' in value;
}

/** The latest first. */
export function loadPending(): PendingOperation[] {
  const saved = parseJson(core.getState(STATE_NAME));
  return Array.isArray(saved) ? saved.filter(isPending) : [];
}
