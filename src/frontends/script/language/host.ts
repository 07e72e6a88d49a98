import os from 'node:os';
import { MIB } from '../../../core/format.js';
import { toByteString } from '../../../engines/cmake/byte-string.js';
import { bit } from '../../../engines/cmake/truth.js';
import { entryOf, join } from '../../../engines/cmake/values/checks.js';
import type { Context } from '../../../core/context.js';
import { variableValue } from '../../../system/environment.js';
import { AS_LIST, AS_TEXT } from '../variables.js';
import { handlersOf, single, usage } from './definition.js';

const NAMES: Readonly<Record<string, string>> = { darwin: 'macOS', win32: 'Windows' };

const FACTS: Readonly<Record<string, (context: Context) => string | number>> = {
  HOSTNAME: () => os.hostname(),
  OS_NAME: ({ platform }) => NAMES[platform] ?? os.type(),
  OS_PLATFORM: (context) =>
    (context.platform === 'win32' && variableValue('PROCESSOR_ARCHITECTURE', context)) || os.machine(),
  IS_64BIT: ({ architecture }) => bit(/64|s390x/.test(architecture)),
  NUMBER_OF_LOGICAL_CORES: () => os.cpus().length || os.availableParallelism(),
  TOTAL_PHYSICAL_MEMORY: () => Math.floor(os.totalmem() / MIB),
  AVAILABLE_PHYSICAL_MEMORY: () => Math.floor(os.freemem() / MIB),
};

const SYNOPSIS = 'RESULT <variable> QUERY <key>...';

const information = single('cmake_host_system_information', SYNOPSIS, ([first, name = '', second, ...keys], script) => {
  if (first !== 'RESULT' || second !== 'QUERY') throw usage(SYNOPSIS);
  const values = keys.map((key) =>
    toByteString(String(entryOf(FACTS, key, 'key that filestep knows')(script.context))),
  );
  script.variables.publish(name, join(values), values.length > 1 ? AS_LIST : AS_TEXT);
});

export const HANDLERS = handlersOf({ cmake_host_system_information: information });
