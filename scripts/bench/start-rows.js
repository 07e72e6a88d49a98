// The rows that measure how long filestep takes to start.
import fs from 'node:fs';
import { entryPoint, stepEnvironment, stepResults } from '../runner.js';
import { NODE, ours } from './sides.js';

export function startRows({ inputs }) {
  const small = () => inputs.once('small.txt', (file) => fs.writeFileSync(file, 'small'));

  return [
    {
      work: '`filestep size`',
      rounds: 41,
      isFixed: true,
      sides: () => [
        ours(['size', small()], { result: (text) => text === '5\n' }),
        {
          name: 'an empty Node program',
          argv: [NODE, inputs.once('empty.js', (file) => fs.writeFileSync(file, ''))],
          target: 1.6,
        },
        { name: 'stat', argv: ['stat', '-c', '%s', small()], result: (text) => text === '5\n' },
      ],
    },
    {
      work: 'the Action running `size`',
      rounds: 41,
      isFixed: true,
      sides() {
        const side = (name, program, target) => {
          const files = inputs.once(`step-${name.length}`, fs.mkdirSync);
          const env = stepEnvironment({ command: 'size', path: small() }, files);
          return { name, argv: [NODE, program], env, result: () => stepResults(files).outputs.size, target };
        };
        return [side('filestep', entryPoint('main')), side('a bare Action', inputs.peer('bare-action.js'), 1.1)];
      },
    },
  ];
}
