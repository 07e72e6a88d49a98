import { boolean, text } from '../../core/options.js';
import { OUTPUTS_FILE } from '../host/outputs-file.js';

/** The inputs that the Action itself reads, beside those of the command or script. */
export const STEP_INPUTS = {
  command: text({
    help: 'The command to run, such as `download`. Set exactly one of `command`, `script` and `script-file`.',
  }),
  outputsFile: OUTPUTS_FILE,
  summary: boolean({ default: true, help: 'Add downloads, archives and keys to the step summary.' }),
};

/** The `default:` of the inputs that have `warnsIfEmpty`. The runner gives it only to those that a step leaves out. */
export const LEFT_OUT = '(not set)';

/** Once a step has set this variable of the job, post steps run. */
export const POST_STEP_VARIABLE = 'FILESTEP_POST_STEP';
