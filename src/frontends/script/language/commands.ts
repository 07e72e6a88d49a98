// All commands that a script has. Most are loaded when a script first calls them.
import { callFile } from '../file-call.js';
import type { Handler } from '../interpreter.js';
import { BASICS } from './basics.js';
import type { Handlers } from './definition.js';

function onDemand<Name extends string>(
  names: readonly Name[],
  load: () => Promise<{ readonly HANDLERS: Handlers<NoInfer<Name>> }>,
): [string, Handler][] {
  return names.map((name) => {
    let loaded: Handler | undefined;
    const handler: Handler = (script, statement) =>
      loaded ? loaded(script, statement) : load().then(({ HANDLERS }) => (loaded = HANDLERS[name])(script, statement));
    return [name, handler];
  });
}

// All that a block does is done by the command that opens it.
const ENDS = ['endif', 'endforeach', 'endwhile', 'endblock', 'endfunction', 'endmacro'];

export const COMMANDS: ReadonlyMap<string, Handler> = new Map([
  ['file', callFile],
  ...Object.entries(BASICS),
  ...ENDS.map((name): [string, Handler] => [name, () => {}]),
  ...onDemand(['if', 'elseif', 'else', 'while'], () => import('./branches.js')),
  ...onDemand(['foreach'], () => import('./foreach.js')),
  ...onDemand(['block', 'break', 'continue', 'return'], () => import('./jumps.js')),
  ...onDemand(['function', 'macro'], () => import('./functions.js')),
  ...onDemand(['include', 'include_guard', 'cmake_language'], () => import('./include.js')),
  ...onDemand(['cmake_parse_arguments'], () => import('./parse-arguments.js')),
  ...onDemand(['list'], () => import('./list.js')),
  ...onDemand(['string'], () => import('./string.js')),
  ...onDemand(['math'], () => import('./math.js')),
  ...onDemand(['cmake_path'], () => import('./cmake-path.js')),
  ...onDemand(['get_filename_component'], () => import('./filename-component.js')),
  ...onDemand(['separate_arguments'], () => import('./command-line.js')),
  ...onDemand(['configure_file'], () => import('./configure-file.js')),
  ...onDemand(['cmake_host_system_information'], () => import('./host.js')),
]);
