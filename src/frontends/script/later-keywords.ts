/**
 * The keywords that sub-commands of release 1.0.0 have gained since. A script may use such a word as the name of a
 * file or variable, so it is a keyword only where it cannot be that.
 */
export const LATER_KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  ARCHIVE_CREATE: ['FILES', 'BASE_DIRECTORY', 'PREFIX', 'EXECUTABLES', 'CHECKSUMS'],
  ARCHIVE_EXTRACT: ['BIN', 'ADD_TO_PATH', 'PROGRAMS'],
  DOWNLOAD: [
    ...['REPOSITORY', 'TAG', 'ASSET', 'TOKEN', 'RELEASE_TAG', 'PERMISSIONS', 'REQUIRE_PIN', 'CACHE_TIMEOUT'],
    ...['BIN', 'PROGRAMS', 'PATTERNS', 'PATTERNS_EXCLUDE', 'ENCODING', 'MAX_SIZE', 'MAX_ENTRIES'],
  ],
  GET_RUNTIME_DEPENDENCIES: ['POST_EXCLUDE_FILES_STRICT'],
  UPLOAD: ['METHOD', 'FORM', 'FORM_FILE'],
};
