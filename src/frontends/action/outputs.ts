import * as core from '@actions/core';
import type { Context, Log } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { formatNumber, formatSize, quote } from '../../core/format.js';
import { outputText, type OutputValues } from '../../core/outputs.js';
import { hasRawBytes } from '../../system/bytes.js';
import { inOrderOfRank, nameOutputs, outputsAsJson, writeResultFile } from '../host/outputs-file.js';
import type { Step } from './inputs.js';

/** GitHub allows a job 1 MB of outputs. */
export const OUTPUT_LIMIT = 1_000_000;
// Linux holds a variable to 128 KiB with its name.
const INPUT_LIMIT = 128_000;

// In the runner's file these would end the name, and let the rest pass as other outputs.
const UNUSABLE_NAME = /^$|[=\r\n]|<</;

function setOutput(name: string, text: string, log: Log): void {
  if (UNUSABLE_NAME.test(name)) return log.warning(`${quote(name)} cannot be the name of a step output.`);
  if (hasRawBytes(text)) log.warning(`The output ${quote(name)} is not UTF-8, so some of its bytes are replaced.`);
  core.setOutput(name, text);
}

/** Sets every output that fits. One that does not is never cut: it is an error, unless `outputs-file` holds it. */
export async function publishOutputs(
  { operation, outputsFile }: Step,
  values: OutputValues,
  context: Context,
): Promise<void> {
  const [{ command }, { log, incidentalOutputs }] = [operation, context];
  const outputs = nameOutputs(command, values);
  if (outputsFile !== undefined) await writeResultFile(outputsFile, outputsAsJson(outputs));
  const isIncidental = (name: string): boolean => command.outputs[name]?.incidental ?? incidentalOutputs.has(name);
  const oversized = new Map<string, number>();
  for (const [name, value] of inOrderOfRank(outputs, (name) => name.toUpperCase(), context)) {
    const text = outputText(value);
    const size = Buffer.byteLength(text);
    if (size > OUTPUT_LIMIT) oversized.set(name, size);
    else setOutput(name, text, log);
    if (size > INPUT_LIMIT && size <= OUTPUT_LIMIT && outputsFile === undefined) {
      const wayOut = `set outputs-file${Array.isArray(value) ? ', and give that file to paths-from' : ''}`;
      log.info(
        `The output ${quote(name)} has ${formatSize(size)}. On Linux no step starts with an input or variable over 128 KiB. To pass it on, ${wayOut}.`,
      );
    }
  }
  if (oversized.size === 0) return;

  const listed = [...oversized].map(([name, size]) => `${quote(name)} (${formatSize(size)})`).join(', ');
  const problem = `too large for a step output of ${formatNumber(OUTPUT_LIMIT)} bytes: ${listed}`;
  if (outputsFile !== undefined) return log.info(`Only in ${outputsFile.name}, being ${problem}`);
  const advice = 'Set outputs-file to receive all outputs as JSON.';
  if ([...oversized.keys()].every(isIncidental)) {
    return log.warning(`Not set, being ${problem}. ${advice}`);
  }
  const hint = `The work itself was done. ${advice} A script can also unset() a variable that later steps do not need.`;
  throw new FileStepError('OUTPUT_TOO_LARGE', problem, { hint, command: command.name });
}
