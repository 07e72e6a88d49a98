import type { Environment } from '../../core/context.js';

// RUNNER_TRACKING_ID is how a runner finds the processes to kill when the job has ended.
const PASSED_ON = /^(?:PATH|HOME|LD_LIBRARY_PATH|SystemRoot|RUNNER_TRACKING_ID)$/i;

/** What a child needs in order to start, and neither secrets nor such settings as NODE_OPTIONS and PERL5OPT. */
export function childEnvironment(environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([name]) => PASSED_ON.test(name)));
}
