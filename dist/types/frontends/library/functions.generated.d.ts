import type { archiveCreate as archiveCreateCommand } from '../../commands/archiving/archive-create.command.js';
import type { archiveExtract as archiveExtractCommand } from '../../commands/archiving/archive-extract.command.js';
import type { getRuntimeDependencies as getRuntimeDependenciesCommand } from '../../commands/binaries/get-runtime-dependencies.command.js';
import type { chmod as chmodCommand, chmodRecurse as chmodRecurseCommand } from '../../commands/filesystem/chmod.command.js';
import type { copyFile as copyFileCommand } from '../../commands/filesystem/copy-file.command.js';
import type { copy as copyCommand, install as installCommand } from '../../commands/filesystem/copy.command.js';
import type { createLink as createLinkCommand } from '../../commands/filesystem/create-link.command.js';
import type { glob as globCommand, globRecurse as globRecurseCommand } from '../../commands/filesystem/glob.command.js';
import type { makeDirectory as makeDirectoryCommand } from '../../commands/filesystem/make-directory.command.js';
import type { readSymlink as readSymlinkCommand } from '../../commands/filesystem/read-symlink.command.js';
import type { remove as removeCommand, removeRecurse as removeRecurseCommand } from '../../commands/filesystem/remove.command.js';
import type { rename as renameCommand } from '../../commands/filesystem/rename.command.js';
import type { size as sizeCommand } from '../../commands/filesystem/size.command.js';
import type { cacheKey as cacheKeyCommand } from '../../commands/keys/cache-key.command.js';
import type { checksumsCreate as checksumsCreateCommand, checksumsVerify as checksumsVerifyCommand } from '../../commands/keys/checksums.command.js';
import type { lock as lockCommand } from '../../commands/locking/lock.command.js';
import type { toCmakePath as toCmakePathCommand, toNativePath as toNativePathCommand } from '../../commands/paths/convert-path.command.js';
import type { realPath as realPathCommand } from '../../commands/paths/real-path.command.js';
import type { relativePath as relativePathCommand } from '../../commands/paths/relative-path.command.js';
import type { hash as hashCommand, md5 as md5Command, sha1 as sha1Command, sha224 as sha224Command, sha256 as sha256Command, sha384 as sha384Command, sha3_224 as sha3_224Command, sha3_256 as sha3_256Command, sha3_384 as sha3_384Command, sha3_512 as sha3_512Command, sha512 as sha512Command } from '../../commands/reading/hash.command.js';
import type { read as readCommand } from '../../commands/reading/read.command.js';
import type { strings as stringsCommand } from '../../commands/reading/strings.command.js';
import type { timestamp as timestampCommand } from '../../commands/reading/timestamp.command.js';
import type { pin as pinCommand, setup as setupCommand } from '../../commands/tools/tools.command.js';
import type { download as downloadCommand } from '../../commands/transfer/download.command.js';
import type { upload as uploadCommand } from '../../commands/transfer/upload.command.js';
import type { configure as configureCommand } from '../../commands/writing/configure.command.js';
import type { generate as generateCommand } from '../../commands/writing/generate.command.js';
import type { touch as touchCommand, touchNocreate as touchNocreateCommand } from '../../commands/writing/touch.command.js';
import type { append as appendCommand, write as writeCommand } from '../../commands/writing/write.command.js';
import { type CommandFunction } from './function.js';
/** Pack files into a tar, zip or 7z archive, or compress one file. */
export declare const archiveCreate: CommandFunction<typeof archiveCreateCommand>;
/** Unpack or list an archive. */
export declare const archiveExtract: CommandFunction<typeof archiveExtractCommand>;
/** List the shared libraries that programs need, directly or not. */
export declare const getRuntimeDependencies: CommandFunction<typeof getRuntimeDependenciesCommand>;
/** Set the permissions of files and directories. */
export declare const chmod: CommandFunction<typeof chmodCommand>;
/** Set the permissions of directories and of all that they hold. */
export declare const chmodRecurse: CommandFunction<typeof chmodRecurseCommand>;
/** Copy one file to a new name. */
export declare const copyFile: CommandFunction<typeof copyFileCommand>;
/** Copy files and directories into a directory. */
export declare const copy: CommandFunction<typeof copyCommand>;
/** Copy files and directories with standard permissions, and log each. */
export declare const install: CommandFunction<typeof installCommand>;
/** Create a hard or symbolic link. */
export declare const createLink: CommandFunction<typeof createLinkCommand>;
/** List the files and directories that match patterns. */
export declare const glob: CommandFunction<typeof globCommand>;
/** List the files that match patterns, at any depth. */
export declare const globRecurse: CommandFunction<typeof globRecurseCommand>;
/** Create directories and their missing parents. */
export declare const makeDirectory: CommandFunction<typeof makeDirectoryCommand>;
/** Get the target of a symbolic link. */
export declare const readSymlink: CommandFunction<typeof readSymlinkCommand>;
/** Remove files and symbolic links. */
export declare const remove: CommandFunction<typeof removeCommand>;
/** Remove files, and directories with all that they hold. */
export declare const removeRecurse: CommandFunction<typeof removeRecurseCommand>;
/** Move a file or directory within one file system. */
export declare const rename: CommandFunction<typeof renameCommand>;
/** Get the size of a file in bytes. */
export declare const size: CommandFunction<typeof sizeCommand>;
/** Make a cache key from the content of files. */
export declare const cacheKey: CommandFunction<typeof cacheKeyCommand>;
/** Write a list of the checksums of files. */
export declare const checksumsCreate: CommandFunction<typeof checksumsCreateCommand>;
/** Check files against a list of checksums. */
export declare const checksumsVerify: CommandFunction<typeof checksumsVerifyCommand>;
/** Lock a file, so that jobs on one machine take turns. */
export declare const lock: CommandFunction<typeof lockCommand>;
/** Write a path with forward slashes. */
export declare const toCmakePath: CommandFunction<typeof toCmakePathCommand>;
/** Write a path with the system's own slashes. */
export declare const toNativePath: CommandFunction<typeof toNativePathCommand>;
/** Get the absolute path of a file, with all symbolic links resolved. */
export declare const realPath: CommandFunction<typeof realPathCommand>;
/** Get the path that leads from a directory to a file. */
export declare const relativePath: CommandFunction<typeof relativePathCommand>;
/** Compute the digest of a file. */
export declare const hash: CommandFunction<typeof hashCommand>;
/** Compute the MD5 digest of a file. */
export declare const md5: CommandFunction<typeof md5Command>;
/** Compute the SHA1 digest of a file. */
export declare const sha1: CommandFunction<typeof sha1Command>;
/** Compute the SHA224 digest of a file. */
export declare const sha224: CommandFunction<typeof sha224Command>;
/** Compute the SHA256 digest of a file. */
export declare const sha256: CommandFunction<typeof sha256Command>;
/** Compute the SHA384 digest of a file. */
export declare const sha384: CommandFunction<typeof sha384Command>;
/** Compute the SHA3_224 digest of a file. */
export declare const sha3_224: CommandFunction<typeof sha3_224Command>;
/** Compute the SHA3_256 digest of a file. */
export declare const sha3_256: CommandFunction<typeof sha3_256Command>;
/** Compute the SHA3_384 digest of a file. */
export declare const sha3_384: CommandFunction<typeof sha3_384Command>;
/** Compute the SHA3_512 digest of a file. */
export declare const sha3_512: CommandFunction<typeof sha3_512Command>;
/** Compute the SHA512 digest of a file. */
export declare const sha512: CommandFunction<typeof sha512Command>;
/** Read a file, or a part of it, as text or as hexadecimal digits. */
export declare const read: CommandFunction<typeof readCommand>;
/** List the lines of a text file, or the text in a binary one. */
export declare const strings: CommandFunction<typeof stringsCommand>;
/** Get the time at which a file was last modified. */
export declare const timestamp: CommandFunction<typeof timestampCommand>;
/** Record the digests of a project's tools, for all platforms, in `filestep.lock`. */
export declare const pin: CommandFunction<typeof pinCommand>;
/** Install a project's tools, verified, and put them on the PATH. */
export declare const setup: CommandFunction<typeof setupCommand>;
/** Download a file or the asset of a release, verify it, and unpack or install it if asked. */
export declare const download: CommandFunction<typeof downloadCommand>;
/** Upload a file. */
export declare const upload: CommandFunction<typeof uploadCommand>;
/** Write a file from a template, filling in variables. */
export declare const configure: CommandFunction<typeof configureCommand>;
/** Write a file for each configuration from a template with generator expressions. */
export declare const generate: CommandFunction<typeof generateCommand>;
/** Set the times of files to now, and create those that are missing. */
export declare const touch: CommandFunction<typeof touchCommand>;
/** Set the times of files to now, and pass over those that are missing. */
export declare const touchNocreate: CommandFunction<typeof touchNocreateCommand>;
/** Add text or bytes to the end of a file. */
export declare const append: CommandFunction<typeof appendCommand>;
/** Write text or bytes to a file. */
export declare const write: CommandFunction<typeof writeCommand>;
