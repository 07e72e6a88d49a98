import * as core from '@actions/core';
import { loadCommand } from '../../commands/lookup.js';
import type { Context, Report } from '../../core/context.js';
import type { FileStepError } from '../../core/errors.js';
import { kebabCase } from '../../core/names.js';
import { toFileStepError } from '../../core/system-errors.js';
import { execute, failureOutputs } from '../host/execute.js';
import { limitMemoryGrowth } from '../host/memory.js';
import { prepareOperation } from '../host/prepare.js';
import { type Host, inSession } from '../host/session.js';
import { type Cancellation, listenForCancellation } from '../host/signals.js';
import { loadPending, pendingSaver } from './after-job.js';
import { readStep, type Step } from './inputs.js';
import { actionLog, failStep } from './log.js';
import { publishOutputs } from './outputs.js';
import { writeSummary } from './summary.js';

function actionHost({ signal }: Cancellation): Host {
  return { log: actionLog, signal, environment: process.env, addPath: core.addPath };
}

async function runAndReport(host: Host, work: (context: Context) => Promise<unknown>): Promise<void> {
  await inSession(host, work).catch((error: unknown) => failStep(toFileStepError(error)));
}

/** With continue-on-error, later steps can still read `result` and whatever else is known. */
async function publishFailure(step: Step, error: FileStepError, context: Context): Promise<void> {
  try {
    await publishOutputs(step, failureOutputs(error, context), context);
  } catch (lesser) {
    context.log.warning(toFileStepError(lesser).message);
  }
}

async function runStep(context: Context, reports: readonly Report[]): Promise<void> {
  const step = await readStep(context);
  try {
    await publishOutputs(step, await execute(step.operation, context), context);
  } catch (error) {
    await publishFailure(step, toFileStepError(error), context);
    throw error;
  } finally {
    if (step.summary) await writeSummary(reports, context.log);
  }
}

/** The Action's `main`. */
export async function main(): Promise<void> {
  limitMemoryGrowth();
  const reports: Report[] = [];
  const cancellation = listenForCancellation();
  const host: Host = { ...actionHost(cancellation), afterJob: pendingSaver(), report: (row) => reports.push(row) };
  await runAndReport(host, (context) => runStep(context, reports));
  cancellation.finish();
}

/** The Action's `post`. */
export async function post(): Promise<void> {
  const host = actionHost(listenForCancellation());
  for (const { command, inputs } of loadPending()) {
    await runAndReport(host, async (context) =>
      execute(prepareOperation(await loadCommand(command), inputs, { spell: kebabCase }, context), context),
    );
  }
}
