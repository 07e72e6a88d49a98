import { flag, path, text } from '../../core/options.js';
import { OUTPUTS_FILE } from '../host/outputs-file.js';

/** The options that the CLI itself reads, beside those of the command. */
export const CLI_OPTIONS = {
  json: flag({ help: 'Print all outputs as one JSON object.' }),
  outputsFile: OUTPUTS_FILE,
  dotenv: path({ help: 'File that all outputs are added to as NAME=VALUE lines, for the dotenv report of GitLab CI.' }),
  dotenvPrefix: text({ default: 'FILESTEP_', help: 'What the names in the dotenv file start with.' }),
  quiet: flag({ help: 'Log only warnings and errors.' }),
  debug: flag({ help: 'Log details, and the stack of an error.' }),
};
