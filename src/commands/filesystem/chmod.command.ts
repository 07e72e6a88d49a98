import { defineCommand } from '../../core/command.js';
import { pathList } from '../../core/options.js';
import { permissions } from '../options/permissions.js';

const options = {
  paths: pathList({ required: true, allowEmpty: true, help: 'Files and directories to change.' }),
  permissions: permissions({ help: 'Mode for files and directories.' }),
  filePermissions: permissions({ help: 'Mode for files, in place of `permissions`.' }),
  directoryPermissions: permissions({ help: 'Mode for directories, in place of `permissions`.' }),
};

export const chmod = defineCommand({
  name: 'chmod',
  summary: 'Set the permissions of files and directories.',
  details: `Give one or two of the three modes. A mode replaces the old one as a whole. Its names are \`OWNER_\`, \`GROUP_\` and
\`WORLD_\` with \`READ\`, \`WRITE\` or \`EXECUTE\`, and \`SETUID\` and \`SETGID\`. A symbolic link passes the change on to its
target. Windows keeps only whether the owner may write.`,
  options,
  outputs: {},
  positionals: ['paths'],
  script: [{ signature: [{ rest: 'paths' }] }],
  example: { paths: ['out/app'], permissions: '755' },
  load: async () => ({ run: (await import('./chmod.js')).runChmod }),
});

export const chmodRecurse = defineCommand({
  name: 'chmod-recurse',
  summary: 'Set the permissions of directories and of all that they hold.',
  details: `As \`chmod\`, at every depth. A symbolic link in \`paths\` is followed. One inside a directory is passed over, so
that nothing outside the directory changes.`,
  options,
  outputs: {},
  positionals: ['paths'],
  script: [{ signature: [{ rest: 'paths' }] }],
  example: { paths: ['src'], filePermissions: '644', directoryPermissions: '755' },
  load: async () => ({ run: (await import('./chmod.js')).runChmodRecurse }),
});
