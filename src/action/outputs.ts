import * as core from '@actions/core';
import { hasRawBytes } from '../core/bytes.js';
import type { Log } from '../core/context.js';
import { FileStepError } from '../core/errors.js';
import { formatNumber, formatSize, quote } from '../core/format.js';
import { type OutputValues, outputText } from '../core/outputs.js';
import { nameOutputs, outputsAsJson, resultPath, writeResultFile } from '../host/outputs-file.js';
import type { Step } from './inputs.js';

/** GitHub allows a job 1 MB of outputs. */
export const OUTPUT_LIMIT = 1_000_000;

// In the runner's file these would end the name, and let the rest pass as other outputs.
const UNUSABLE_NAME = /^$|[=\r\n]|<</;

/** Sets every output that fits. One that does not is an error, unless `outputs-file` holds it. */
export function publishOutputs({ operation, outputsFile }: Step, values: OutputValues, log: Log): void {
  const outputs = nameOutputs(operation.command, values);
  if (outputsFile !== undefined) writeResultFile(resultPath(outputsFile, operation), outputsAsJson(outputs));
  const oversized: string[] = [];
  for (const [name, value] of outputs) {
    const text = outputText(value);
    const size = Buffer.byteLength(text);
    if (UNUSABLE_NAME.test(name)) log.warning(`${quote(name)} cannot be the name of a step output.`);
    else if (size > OUTPUT_LIMIT) oversized.push(`${quote(name)} (${formatSize(size)})`);
    else {
      if (hasRawBytes(text)) log.warning(`The output ${quote(name)} is not UTF-8, so some of its bytes are replaced.`);
      core.setOutput(name, text);
    }
  }
  if (oversized.length === 0) return;
  const problem = `too large for a step output of ${formatNumber(OUTPUT_LIMIT)} bytes: ${oversized.join(', ')}`;
  if (outputsFile !== undefined) return log.info(`Only in ${outputsFile}, being ${problem}`);
  const hint =
    'The work was done. Set outputs-file to receive all outputs as JSON; in a script, unset() what you do not need.';
  throw new FileStepError('OUTPUT_TOO_LARGE', problem, { hint, command: operation.command.name });
}
