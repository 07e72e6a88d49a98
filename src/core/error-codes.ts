/** Faults in how a command was called. They are never softened by `fail-on-error`, and the CLI exits with 2. */
export const USAGE_CODES = {
  UNKNOWN_COMMAND: 'No command has this name.',
  UNKNOWN_OPTION: 'The command does not take this input, option or keyword.',
  MISSING_OPTION: 'A required input is not set.',
  INVALID_OPTION: 'A value is not in the expected form.',
  CONFLICTING_OPTIONS: 'Inputs were given that exclude each other.',
  SCRIPT_SYNTAX: 'A script cannot be parsed.',
  SCRIPT_UNSUPPORTED: 'A script uses a CMake command that filestep does not have, such as `execute_process`.',
  INVALID_TOOLS_FILE: 'The list of tools for `setup` or `pin` is malformed.',
} as const;

export const FAILURE_CODES = {
  SCRIPT_FAILED:
    'A script called `message(FATAL_ERROR)`, `message(SEND_ERROR)`, or `cmake_language(EXIT)` with a status other than 0.',
  INVALID_PATTERN: 'A glob pattern or regular expression cannot be compiled.',
  INVALID_TEMPLATE: 'A template holds a malformed variable reference.',
  INVALID_EXPRESSION:
    'A generator expression, condition or calculation is malformed, or `list()`, `string()` and the like cannot do what was asked.',
  INVALID_TEXT: 'A text file is not valid in its encoding.',
  OUTPUT_CONFLICT: 'One generated file was given different contents.',
  OUTPUT_TOO_LARGE: 'A value does not fit in a step output. Set `outputs-file`.',
  LIMIT_EXCEEDED: 'An input is beyond a stated limit of size, count or depth.',

  NOT_FOUND: 'A file or directory does not exist.',
  NO_MATCH: 'A pattern matched nothing.',
  AMBIGUOUS_MATCH: 'A pattern that has to match one program or asset matched several.',
  ALREADY_EXISTS: 'Something is in the way, and replacing it would lose data.',
  IS_DIRECTORY: 'A directory was given where a file is needed.',
  NOT_DIRECTORY: 'A file was given where a directory is needed.',
  NOT_SYMLINK: 'The path is not a symbolic link.',
  PERMISSION_DENIED: 'The system refused access.',
  DISK_FULL: 'The disk or the quota is full.',
  FILE_CHANGED: 'A file changed while it was read.',
  PROTECTED_PATH: 'The operation would destroy the root, home or working directory, or its own source.',
  IO_ERROR: 'Any other failure that the system reported.',

  HASH_MISMATCH: 'Content does not have the expected digest.',
  CHECKSUM_LIST: 'A checksum list is unreadable, lacks the entry, or contradicts itself.',
  NOT_PINNED: 'A download has no digest to be checked against, and `require-pin` demands one.',
  STALE_LOCK: '`filestep.lock` was written for other tools, versions or platforms than are now listed.',
  INVALID_LOCK: '`filestep.lock` is malformed, or of a newer format.',
  INVALID_URL: 'A URL is malformed or has a scheme that is not supported.',
  HTTP_ERROR: 'The server answered with a status of 400 or above.',
  NETWORK_ERROR: 'A connection failed, or ended before the transfer did.',
  TLS_ERROR: 'The certificate is not trusted, or no TLS version could be agreed.',
  REDIRECT_ERROR: 'Redirects loop, or lead from https to a weaker scheme.',
  RANGE_ERROR: 'The server cannot give the requested range.',
  INVALID_NETRC: 'A netrc file is missing or malformed.',
  TIMEOUT: 'A transfer or a lock took longer than allowed.',

  NOT_ARCHIVE: 'The input is in no known archive or compression format.',
  ARCHIVE_DAMAGED: 'An archive is cut short or fails a checksum.',
  ARCHIVE_ENCRYPTED: 'An archive is encrypted.',
  UNSAFE_ENTRY: 'An archive entry would land outside the destination or on another entry.',

  LOCK_FAILED: 'A lock cannot be taken or released.',
  INVALID_BINARY: 'A program or library is cut short or malformed.',
  UNRESOLVED_DEPENDENCY: 'A library that a binary needs was not found.',
  CONFLICTING_DEPENDENCY: 'Two different libraries have the same name.',

  UNSUPPORTED: 'This system or format cannot do what was asked.',
  ABORTED: 'The step was cancelled.',
  INTERNAL: 'A fault in filestep itself. Please report it.',
} as const;

export type ErrorCode = keyof typeof USAGE_CODES | keyof typeof FAILURE_CODES;
