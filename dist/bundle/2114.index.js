"use strict";
exports.id = 2114;
exports.ids = [2114];
exports.modules = {

/***/ 2114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runRemove: () => (/* binding */ runRemove),
  runRemoveRecurse: () => (/* binding */ runRemoveRecurse)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(3515);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
// EXTERNAL MODULE: ./fs/entries.js
var entries = __webpack_require__(4422);
// EXTERNAL MODULE: ./fs/locate.js
var locate = __webpack_require__(5114);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(643);
// EXTERNAL MODULE: ./core/bytes.js
var bytes = __webpack_require__(3501);
// EXTERNAL MODULE: ./fs/changes.js
var changes = __webpack_require__(8719);
// EXTERNAL MODULE: ./fs/list-directory.js
var list_directory = __webpack_require__(2214);
;// CONCATENATED MODULE: ./fs/remove-tree.js
// Removes files and trees, and never follows a symbolic link.







/** Whether `work` left nothing to remove. What another job has removed meanwhile is no failure. */
function succeeds(file, { onFailure }, work) {
    try {
        work();
    }
    catch (error) {
        if ((0,entries/* isAbsence */.Md)(error))
            return true;
        onFailure((0,system_errors/* toFileStepError */.Gl)(error, `remove "${file}"`));
        return false;
    }
    return true;
}
/** Go's module cache, for one, is made of read-only directories. */
function unlock(directory) {
    try {
        const mode = (0,entries/* entryAt */._f)(directory)?.mode ?? changes/* OWNER_ALL */.YH;
        if ((mode & changes/* OWNER_ALL */.YH) !== changes/* OWNER_ALL */.YH)
            (0,external_node_fs_.chmodSync)((0,bytes/* systemPath */.BX)(directory), mode | changes/* OWNER_ALL */.YH);
    }
    catch {
        // It is another user's, and may allow the removal all the same.
    }
}
/** Removes anything but a directory. */
function removeFile(file, settings) {
    return succeeds(file, settings, () => (0,external_node_fs_.unlinkSync)((0,bytes/* systemPath */.BX)(file)));
}
async function emptyDirectory(directory, settings) {
    unlock(directory);
    let children = [];
    let isEmpty = succeeds(directory, settings, () => (children = (0,list_directory/* listDirectory */.K)(directory)));
    for (const { name, type } of children) {
        if ((0,cancellation/* isPauseDue */.t2)())
            await (0,cancellation/* pause */.v7)(settings.signal);
        const child = (0,entries/* childPath */.cm)(directory, name);
        const isGone = type === 'directory' ? await removeDirectory(child, settings) : removeFile(child, settings);
        isEmpty &&= isGone;
    }
    return isEmpty;
}
async function removeDirectory(directory, settings) {
    return ((await emptyDirectory(directory, settings)) && succeeds(directory, settings, () => (0,external_node_fs_.rmdirSync)((0,bytes/* systemPath */.BX)(directory))));
}

// EXTERNAL MODULE: ./paths/spelling.js
var spelling = __webpack_require__(3757);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./paths/relative.js
var relative = __webpack_require__(1715);
;// CONCATENATED MODULE: ./commands/filesystem/removal-guard.js
// What `remove-recurse` refuses. Paths are compared by name, and by identity for what names cannot show: bind mounts,
// short names and substituted drives on Windows, and the firm links of macOS.




function unlessFailing(work) {
    try {
        return work();
    }
    catch {
        return undefined;
    }
}
/** Each place as it is written and as it really is. */
function protectedPlaces({ directory, environment }) {
    // The process's own home and directory count too: the context's may have been pointed elsewhere.
    const named = {
        'the working directory': [directory],
        'the home directory': [environment.HOME, environment.USERPROFILE, unlessFailing(external_node_os_.homedir)],
        'the workspace': [environment.GITHUB_WORKSPACE],
        'the directory that the step started in': ['.'],
    };
    return Object.entries(named).flatMap(([title, places]) => places
        .flatMap((place) => place ? [unlessFailing(() => external_node_path_default().resolve(place)), unlessFailing(() => (0,entries/* realPath */.Ye)(place))] : [])
        .flatMap((place) => (place === undefined ? [] : [{ title, path: place }])));
}
/** Why this absolute path may not be removed, by its text alone, as in "it is the home directory". */
function objectionByName(target, places, platform) {
    if ((0,relative/* isRoot */.jX)(target, platform))
        return 'it is the root';
    const held = places.filter((place) => (0,relative/* isWithin */.UO)(place.path, target, platform));
    const same = held.find((place) => (0,relative/* isWithin */.UO)(target, place.path, platform));
    return same ? `it is ${same.title}` : held[0] && `it holds ${held[0].title}`;
}
/** Makes the check for a directory or link, which is given by a path with no link among its parents. */
function removalGuard(context) {
    const places = protectedPlaces(context);
    const byIdentity = new Map(places.flatMap(({ title, path: place }) => (0,entries/* lineage */.OZ)(place).map((directory) => {
        const objection = directory === place ? `it is ${title}` : `it holds ${title}`;
        return [unlessFailing(() => (0,entries/* entryAt */._f)(directory)?.identity), objection];
    })));
    return (target, { identity }) => objectionByName(target, places, context.platform) ?? byIdentity.get(identity);
}

;// CONCATENATED MODULE: ./commands/filesystem/remove.js










const NAME_WHAT_IS_INSIDE = 'Nothing was removed. Name what is inside it instead, for example with the paths of glob.';
const NAME_IT_DIRECTLY = 'Nothing was removed. If you mean that directory, give its own path.';
function withoutEmpty(paths, { log }) {
    if (paths.includes(''))
        log.warning('An empty path is ignored.');
    return paths.filter(Boolean);
}
/** Lets `work` remove what it can, then reports what it could not. */
async function removing(context, work) {
    let first;
    let others = -1;
    const onFailure = (error) => {
        first ??= error;
        others += 1;
    };
    await work({ signal: context.signal, onFailure });
    if (!first)
        return {};
    const message = first.message + (others > 0 ? `, and ${(0,format/* countOf */.pq)(others, 'other path')} could not be removed` : '');
    if (context.dialect === 'plain')
        throw first.with({ message });
    context.log.warning(message);
    return {};
}
function runRemove({ paths }, context) {
    return removing(context, async (settings) => {
        const directories = [];
        for (const name of withoutEmpty(paths, context)) {
            if ((0,cancellation/* isPauseDue */.t2)())
                await (0,cancellation/* pause */.v7)(context.signal);
            const file = (0,locate/* locate */.x)(name, context);
            try {
                const entry = (0,entries/* entryAt */._f)(file);
                if (entry?.type === 'directory')
                    directories.push(name);
                else if (entry)
                    removeFile(file, settings);
            }
            catch (error) {
                settings.onFailure((0,system_errors/* toFileStepError */.Gl)(error));
            }
        }
        if (directories.length > 0 && context.dialect === 'plain') {
            const count = (0,format/* countOf */.pq)(directories.length, 'directory', 'directories');
            context.log.warning(`Left ${count} alone, starting with "${directories[0]}". Use remove-recurse for those.`);
        }
    });
}
function refusal(name, objection, hint) {
    return new errors/* FileStepError */.fV('PROTECTED_PATH', `will not remove "${name}": ${objection}`, { hint });
}
/** Finds what a name stands for, and throws if that may not be removed. Changes nothing. */
function planRemoval(name, guard, context) {
    const written = (0,locate/* locate */.x)(name, context);
    const file = (0,spelling/* withoutFinalSlash */.Q)(written, context.platform);
    const entry = (0,entries/* entryAt */._f)(file);
    if (!entry || (file !== written && (0,entries/* targetAt */.to)(file)?.type !== 'directory'))
        return undefined;
    const isDirectory = entry.type === 'directory';
    const target = isDirectory ? (0,entries/* realPath */.Ye)(file) : (0,entries/* childPath */.cm)((0,entries/* realPath */.Ye)(external_node_path_default().dirname(file)), external_node_path_default().basename(file));
    const objection = isDirectory || entry.type === 'symlink' ? guard(target, entry) : undefined;
    if (objection)
        throw refusal(name, objection, NAME_WHAT_IS_INSIDE);
    const ending = (0,spelling/* slashed */.df)(name, context.platform).split('/').filter(Boolean);
    if (ending.findLast((part) => part !== '.') === '..')
        throw refusal(name, 'it ends in ".."', NAME_IT_DIRECTLY);
    if (ending.at(-1) !== '.')
        return { target, perform: isDirectory ? removeDirectory : removeFile };
    if ((0,entries/* entryAt */._f)(file.replace(/\/\.$/, ''))?.type === 'directory' && isDirectory)
        return { target, perform: emptyDirectory };
    throw refusal(name, 'it is what a symbolic link points to', NAME_IT_DIRECTLY);
}
async function runRemoveRecurse({ paths }, context) {
    const guard = removalGuard(context);
    const removals = [];
    for (const name of withoutEmpty(paths, context)) {
        if ((0,cancellation/* isPauseDue */.t2)())
            await (0,cancellation/* pause */.v7)(context.signal);
        const removal = planRemoval(name, guard, context);
        if (removal)
            removals.push(removal);
    }
    return removing(context, async (settings) => {
        for (const { target, perform } of removals) {
            if ((0,cancellation/* isPauseDue */.t2)())
                await (0,cancellation/* pause */.v7)(context.signal);
            await perform(target, settings);
        }
    });
}


/***/ }),

/***/ 4261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ writeAt),
/* harmony export */   d: () => (/* binding */ realPathOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
// File calls that several engines need in the same form. They throw Node's own errors.


/** One call may write only a part. A `position` of null writes where the file stands. */
function writeAt(descriptor, bytes, position) {
    for (let done = 0; done < bytes.length;) {
        done += (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(descriptor, bytes, done, bytes.length - done, position === null ? null : position + done);
    }
}
/** Names that are not UTF-8 are kept exactly. */
function realPathOf(file) {
    return (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file), 'buffer'));
}


/***/ }),

/***/ 5741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ temporaryNameBeside)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** A name beside `target`, so that a rename moves it into place. It is short whatever the target is called. */
function temporaryNameBeside(target) {
    const unique = `${process.pid.toString(36)}-${Math.random().toString(36).slice(2, 12)}`;
    // Not path.join, which would drop a `..` that follows a symbolic link.
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().format({ dir: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(target), base: `.filestep-${unique}.tmp` });
}


/***/ }),

/***/ 8719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ makeDirectories),
/* harmony export */   YH: () => (/* binding */ OWNER_ALL),
/* harmony export */   cb: () => (/* binding */ moveEntry),
/* harmony export */   f7: () => (/* binding */ replaceEntry),
/* harmony export */   iY: () => (/* binding */ setMode),
/* harmony export */   mb: () => (/* binding */ makeSymlink)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5741);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4422);
/* harmony import */ var _staged_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3457);
// Small changes to the disk that several operations share.








const OWNER_ALL = 0o700;
const OWNER_WRITE = 0o200;
function setMode(file, mode) {
    (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`set the mode of "${file}"`, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file), mode));
}
/** Makes a directory and its missing parents. Those that are new get `mode`, whatever the umask. */
function makeDirectories(directory, mode) {
    if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .targetAt */ .to)(directory)?.type === 'directory')
        return;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(directory);
    if (parent !== directory && !(0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .entryAt */ ._f)(parent))
        makeDirectories(parent, mode);
    (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`make the directory "${directory}"`, () => {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(directory));
        }
        catch (error) {
            // Another job may have been faster.
            if ((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) === 'EEXIST' && (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .targetAt */ .to)(directory)?.type === 'directory')
                return;
            throw error;
        }
        if (mode !== undefined)
            setMode(directory, mode);
    });
}
async function moveEntry(from, to, platform) {
    if (platform === 'win32')
        await (0,_staged_file_js__WEBPACK_IMPORTED_MODULE_7__/* .renameIntoPlace */ .Q)(from, to, platform);
    else
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(from), (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(to));
}
/** Windows has to be told whether a link is to a directory. */
function makeSymlink(target, link, isToDirectory) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(target), (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(link), isToDirectory ? 'dir' : 'file');
}
/**
 * Puts a new file or link in the place of whatever file or link has this name, in one step. `create` makes it under a
 * temporary name. Unlike `withStagedFile`, this replaces a symbolic link itself, and makes no parents.
 */
async function replaceEntry(target, { action, platform }, create) {
    const old = (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .entryAt */ ._f)(target);
    if (old?.type === 'directory' || target.endsWith('/') || target.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep))) {
        const hint = 'Give the name of the new file, not of the directory to put it in.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('IS_DIRECTORY', `cannot ${action}: the destination is a directory`, { hint });
    }
    if (old?.type === 'special') {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('ALREADY_EXISTS', `cannot ${action}: the destination is a device, pipe or socket`);
    }
    const temporary = (0,_core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryNameBeside */ .X)(target);
    await (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attemptAsync */ .mx)(action, async () => {
        try {
            await create(temporary);
            // Windows renames onto neither a read-only file nor a link to a directory.
            if (platform === 'win32' && old?.type === 'symlink')
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)(target);
            if (platform === 'win32' && old?.type === 'file')
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(target, old.mode | OWNER_WRITE);
            await moveEntry(temporary, target, platform);
        }
        catch (error) {
            if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .entryAt */ ._f)(temporary))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(temporary));
            throw error;
        }
    });
}


/***/ }),

/***/ 4422:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ isSame),
/* harmony export */   Md: () => (/* binding */ isAbsence),
/* harmony export */   OZ: () => (/* binding */ lineage),
/* harmony export */   Rs: () => (/* binding */ leadsTo),
/* harmony export */   Vh: () => (/* binding */ linkDestination),
/* harmony export */   WO: () => (/* binding */ existingEntry),
/* harmony export */   XF: () => (/* binding */ readLink),
/* harmony export */   Yb: () => (/* binding */ MOST_LINKS),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   to: () => (/* binding */ targetAt),
/* harmony export */   vN: () => (/* binding */ existingTarget)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_system_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4261);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2214);
// Questions about what is on the disk. All take and give lossless names (core/bytes.ts).






/** As many as Linux follows. */
const MOST_LINKS = 40;
/** Whether a system error, or the FileStepError made of one, says that a path leads nowhere. */
function isAbsence(error) {
    const codes = [error, error instanceof Error && error.cause].map(_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU);
    return codes.some((code) => code === 'ENOENT' || code === 'ENOTDIR' || code === 'ELOOP');
}
function describe(file, stats) {
    return {
        type: (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_5__/* .typeOf */ .Q)(stats),
        mode: Number(stats.mode) & 0o7777,
        size: Number(stats.size),
        modified: Number(stats.mtimeNs / 1000n),
        accessed: Number(stats.atimeNs / 1000n),
        // Some network drives give no file a number.
        identity: stats.ino === 0n ? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file) : `${stats.dev}:${stats.ino}`,
        hardLinks: Number(stats.nlink),
    };
}
function inspect(file, stat) {
    try {
        const stats = stat((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file), { bigint: true, throwIfNoEntry: false });
        return stats && describe(file, stats);
    }
    catch (error) {
        if (isAbsence(error))
            return undefined;
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toFileStepError */ .Gl)(error, `read "${file}"`);
    }
}
/** What has this name, which may be a symbolic link. */
function entryAt(file) {
    return inspect(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync);
}
/** What this name leads to. */
function targetAt(file) {
    return inspect(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync);
}
/** As `targetAt`, but a path that leads nowhere is an error. `action` completes "cannot ...". */
function existingTarget(file, action) {
    return describe(file, (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file), { bigint: true })));
}
/** As `entryAt`, but a name that nothing has is an error. */
function existingEntry(file, action) {
    return entryAt(file) ?? existingTarget(file, action);
}
function isSame(left, right) {
    return left !== undefined && left.identity === right?.identity;
}
function realPath(file) {
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`resolve "${file}"`, () => (0,_core_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .d)(file));
}
function readLink(link) {
    return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`read the link "${link}"`, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(link), 'buffer')));
}
/** Not `path.join`, which would drop a `..` that follows a symbolic link. */
function childPath(directory, name) {
    return directory.endsWith('/') || directory.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)) ? directory + name : `${directory}/${name}`;
}
/** Where a symbolic link with this target leads in one step. */
function linkDestination(link, target) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(target) ? target : childPath(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(link), target);
}
/** Whether two paths spell one name in one directory. Two hard links do not. */
function isSameName(left, right) {
    const entry = entryAt(left);
    if (!isSame(entry, entryAt(right)))
        return false;
    if (entry?.type === 'directory' || entry?.hardLinks === 1)
        return true;
    const isAlike = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(left).toLowerCase() === node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(right).toLowerCase();
    return isAlike && isSame(targetAt(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(left)), targetAt(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(right)));
}
/** Whether `start` is `name`, or a chain of symbolic links that `name` is a part or the end of. */
function leadsTo(start, name) {
    for (let [current, hops] = [start, 0]; hops < MOST_LINKS; hops += 1) {
        if (isSameName(current, name))
            return true;
        if (entryAt(current)?.type !== 'symlink')
            break;
        current = linkDestination(current, readLink(current));
    }
    return false;
}
/** A path and each directory above it, by the text alone. */
function lineage(file) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
    return parent === file ? [file] : [file, ...lineage(parent)];
}


/***/ }),

/***/ 2214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ listDirectory),
/* harmony export */   Q: () => (/* binding */ typeOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7757);



function typeOf(entry) {
    if (entry.isFile())
        return 'file';
    return entry.isDirectory() ? 'directory' : entry.isSymbolicLink() ? 'symlink' : 'special';
}
/** What a directory holds, without a stat call for each name. Names that are not UTF-8 are kept exactly. */
function listDirectory(directory) {
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`list "${directory}"`, () => {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(directory), { withFileTypes: true });
        // A replacement character may stand for bytes that are not UTF-8.
        if (!entries.some(({ name }) => name.includes('\ufffd'))) {
            return entries.map((entry) => ({ name: entry.name, type: typeOf(entry) }));
        }
        const exact = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(directory), { withFileTypes: true, encoding: 'buffer' });
        return exact.map((entry) => ({ name: (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4)(entry.name), type: typeOf(entry) }));
    });
}


/***/ }),

/***/ 5114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/**
 * The absolute path that the system would use for a name in the working directory. Unlike `path.resolve`, it keeps a
 * final slash and, but on Windows, `..`: after a symbolic link, that leads to the parent of the link's target.
 */
function locate(name, { directory, platform }) {
    if (platform === 'win32')
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.resolve(directory, name) + (/[^\\/:][\\/]+$/.test(name) ? '\\' : '');
    const joined = name.startsWith('/') ? name : `${directory}/${name}`;
    return joined.replace(/\/(?:\.?\/)+/g, '/');
}


/***/ }),

/***/ 3457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ renameIntoPlace),
/* harmony export */   j: () => (/* binding */ withStagedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5741);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4422);







const WINDOWS_RENAME_TRIES = 10;
/** Where a chain of symbolic links ends, even if nothing is there yet. */
function finalTarget(file) {
    let current = file;
    for (let hops = 0; hops < _entries_js__WEBPACK_IMPORTED_MODULE_6__/* .MOST_LINKS */ .Yb && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(current), { throwIfNoEntry: false })?.isSymbolicLink(); hops += 1) {
        current = (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .linkDestination */ .Vh)(current, (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .readLink */ .XF)(current));
    }
    return current;
}
/** On Windows a virus scanner may hold a new file for a moment. */
async function renameIntoPlace(from, to, platform) {
    for (let tries = 1;; tries += 1) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(from), (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(to));
        }
        catch (error) {
            const isHeld = platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) ?? '');
            if (!isHeld || tries === WINDOWS_RENAME_TRIES)
                throw error;
            await new Promise((resolve) => setTimeout(resolve, 50 * tries));
        }
    }
}
function checkReplaceable(target, stats) {
    if (stats?.isDirectory() || target.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep))) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('IS_DIRECTORY', `cannot write "${target}": it is a directory`, { hint: 'Name a file.' });
    }
    if (stats && !stats.isFile()) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('ALREADY_EXISTS', `cannot replace "${target}": it is a device, pipe or socket`, {
            hint: 'Name a regular file.',
        });
    }
}
/** Removes `directory` and its parents up to `top`, stopping at one that another job has begun to use. */
function removeEmptyParents(directory, top) {
    try {
        for (let current = directory; current.length >= top.length; current = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(current))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(current));
    }
    catch {
        // What is not empty stays.
    }
}
/**
 * Makes a file appear whole or not at all. `write` creates it under a temporary name beside `target`, which is then
 * renamed. If `write` throws, the old file stays, and the temporary file and the directories made for it go.
 * A symbolic link at `target` stays too: the file it points to is replaced.
 */
async function withStagedFile(target, { platform, mode }, write) {
    const action = `write "${target}"`;
    const old = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(target), { throwIfNoEntry: false }));
    checkReplaceable(target, old);
    const file = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => finalTarget(target));
    const firstMade = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)), { recursive: true }));
    const temporary = (0,_core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryNameBeside */ .X)(file);
    try {
        const result = await write(temporary);
        const finalMode = mode ?? (old && old.mode & 0o777);
        if (finalMode !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(temporary), finalMode);
        await renameIntoPlace(temporary, file, platform);
        return result;
    }
    catch (error) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(temporary), { force: true });
        if (firstMade !== undefined)
            removeEmptyParents(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), firstMade.replace(/^\\\\\?\\/, ''));
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toFileStepError */ .Gl)(error, action);
    }
}


/***/ }),

/***/ 1715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   jX: () => (/* binding */ isRoot)
/* harmony export */ });
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3757);

function sharedNames(left, right, platform) {
    const different = left.names.findIndex((name, index) => !(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(name, right.names[index] ?? '', platform));
    return different < 0 ? left.names.length : different;
}
/**
 * The way from one absolute path to another, by the text alone. It is empty for equal paths and ends in `/` for an
 * ancestor. No relative path leads to another drive or share, so that gives `target` in full.
 */
function relativePath(directory, target, platform) {
    const [from, to] = [(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(directory, platform), (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(target, platform)];
    const hasSameRoot = (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(from.root, to.root, platform);
    if (!hasSameRoot && platform === 'win32')
        return to.root + to.names.join('/');
    const shared = hasSameRoot ? sharedNames(from, to, platform) : 0;
    return '../'.repeat(from.names.length - shared) + to.names.slice(shared).join('/');
}
/** Whether `inner` is `outer` or below it, by the text alone. Both are absolute. */
function isWithin(inner, outer, platform) {
    const [below, above] = [(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(inner, platform), (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(outer, platform)];
    const hasSameRoot = platform !== 'win32' || (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(below.root, above.root, platform);
    return hasSameRoot && sharedNames(above, below, platform) === above.names.length;
}
function isRoot(absolute, platform) {
    return (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(absolute, platform).names.length === 0;
}


/***/ }),

/***/ 3757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ withoutFinalSlash),
/* harmony export */   Uf: () => (/* binding */ splitPath),
/* harmony export */   cJ: () => (/* binding */ ignoresCase),
/* harmony export */   df: () => (/* binding */ slashed),
/* harmony export */   jS: () => (/* binding */ fullPath),
/* harmony export */   oP: () => (/* binding */ isAbsolute),
/* harmony export */   oX: () => (/* binding */ withFinalSlash),
/* harmony export */   yS: () => (/* binding */ isSameName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// How CMake spells paths: with `/` on every system. Nothing here looks at the disk.

/** Whether CMake compares names without regard to letter case on this system. */
function ignoresCase(platform) {
    return platform === 'win32' || platform === 'darwin';
}
function isSameName(left, right, platform) {
    if (!ignoresCase(platform))
        return left === right;
    return left.normalize().toLowerCase() === right.normalize().toLowerCase();
}
/** Outside Windows, a backslash is a part of a name and stays. */
function slashed(native, platform) {
    return platform === 'win32' ? native.replaceAll('\\', '/') : native;
}
function isAbsolute(name, platform) {
    return (platform === 'win32' ? /^(?:[a-z]:|[\\/])/i : /^\//).test(name);
}
function withFinalSlash(directory) {
    return directory.endsWith('/') ? directory : `${directory}/`;
}
/** A root keeps its slash. */
function withoutFinalSlash(name, platform) {
    const isSeparator = (character) => character === '/' || (platform === 'win32' && character === '\\');
    const shortest = platform === 'win32' && name[1] === ':' ? 3 : 1;
    let end = name.length;
    while (end > shortest && isSeparator(name.charAt(end - 1)))
        end -= 1;
    return name.slice(0, end);
}
/** Makes a path absolute and tidies nothing: CMake shows `.`, `..` and `//` in results and to rules as written. */
function fullPath(name, { directory, platform }) {
    if (!isAbsolute(name, platform))
        return withFinalSlash(slashed(directory, platform)) + slashed(name, platform);
    // `\a` and `C:a` each lack a part that the working directory gives.
    const [partial] = platform === 'win32' ? (/^(?:[\\/](?![\\/])|[a-z]:(?![\\/]))/i.exec(name) ?? []) : [];
    if (partial === undefined)
        return slashed(name, platform);
    const start = slashed(node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.resolve(directory, partial), platform);
    return withFinalSlash(start) + slashed(name.slice(partial.length), platform);
}
/** Takes an absolute path apart, and resolves `.` and `..` by the text alone. */
function splitPath(absolute, platform) {
    const text = platform === 'win32'
        ? slashed(absolute, platform).replace(/^\/\/[?.]\/(?:(UNC\/)|(?=[a-z]:))/i, (_, share) => (share ? '//' : ''))
        : absolute;
    const [root = ''] = (platform === 'win32' ? /^(?:[a-z]:|\/\/[^/]+(?:\/+[^/]+)?|\/)/i : /^\/\/?/).exec(text) ?? [];
    const names = [];
    for (const name of text.slice(root.length).split('/')) {
        if (name === '..')
            names.pop();
        else if (name !== '' && name !== '.')
            names.push(name);
    }
    return { root: withFinalSlash(root.replace(/(?<=[^/])\/+/, '/')), names };
}


/***/ })

};
;