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
