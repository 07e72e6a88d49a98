"use strict";
exports.id = 3424;
exports.ids = [3424];
exports.modules = {

/***/ 23424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runRemove: () => (/* binding */ runRemove),
  runRemoveRecurse: () => (/* binding */ runRemoveRecurse)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/paths/spelling.js
var spelling = __webpack_require__(89185);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./system/paths/relative.js
var relative = __webpack_require__(47175);
;// CONCATENATED MODULE: ./system/removal-guard.js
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
function protectedPlaces({ directory, environment }, typedDirectory) {
    // The process's own home and directory count too: the context's may have been pointed elsewhere.
    const named = {
        'the working directory': [directory, typedDirectory],
        'the home directory': [environment.HOME, environment.USERPROFILE, unlessFailing(external_node_os_.homedir)],
        'the workspace': [environment.GITHUB_WORKSPACE],
        'the directory that the step started in': [
            '.',
            (0,entries/* isSame */.Ft)(unlessFailing(() => (0,entries/* targetAt */.to)(environment.PWD ?? '')), unlessFailing(() => (0,entries/* targetAt */.to)('.')))
                ? environment.PWD
                : undefined,
        ],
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
/**
 * Makes the check for a directory or link, which is given by a path with no link among its parents.
 * `typedDirectory` is the working directory as it was given, which may be a link.
 */
function removalGuard(context, typedDirectory) {
    const places = protectedPlaces(context, typedDirectory);
    const byIdentity = new Map(places.flatMap(({ title, path: place }) => (0,entries/* lineage */.OZ)(place).map((directory) => {
        const objection = directory === place ? `it is ${title}` : `it holds ${title}`;
        return [unlessFailing(() => (0,entries/* entryAt */._f)(directory)?.identity), objection];
    })));
    return (target, { identity }) => objectionByName(target, places, context.platform) ?? byIdentity.get(identity);
}

// EXTERNAL MODULE: ./system/remove-tree.js
var remove_tree = __webpack_require__(43727);
;// CONCATENATED MODULE: ./commands/filesystem/remove.js









const NAME_WHAT_IS_INSIDE = 'Nothing was removed. Name what is inside it instead, for example with the paths of glob.';
const NAME_IT_DIRECTLY = 'Nothing was removed. If you mean that directory, give its own path.';
function withoutEmpty(paths, { log }) {
    const named = paths.filter(({ name }) => name !== '');
    if (named.length < paths.length)
        log.warning('An empty path is ignored.');
    return named;
}
/** Lets `work` remove what it can, then reports what it could not. */
async function removing({ failsOnLeftovers }, context, work) {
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
    if (failsOnLeftovers)
        throw first.with({ message });
    context.log.warning(message);
    return {};
}
function runRemove(options, context) {
    return removing(options, context, async (settings) => {
        const directories = [];
        for await (const { name, place: file } of (0,cancellation/* paced */.yb)(withoutEmpty(options.paths, context), context.signal)) {
            try {
                const entry = (0,entries/* entryAt */._f)(file);
                if (entry?.type === 'directory')
                    directories.push(name);
                else if (entry)
                    (0,remove_tree/* removeFile */.nM)(file, settings);
            }
            catch (error) {
                settings.onFailure((0,system_errors/* toFileStepError */.Gl)(error));
            }
        }
        if (directories.length > 0 && options.advises) {
            const count = (0,format/* countOf */.pq)(directories.length, 'directory', 'directories');
            context.log.warning(`Left ${count} alone, starting with "${directories[0]}". Use remove-recurse for those.`);
        }
    });
}
function refusal(name, objection, hint) {
    return new errors/* FileStepError */.fV('PROTECTED_PATH', `will not remove "${name}": ${objection}`, { hint });
}
/** Finds what a name stands for, and throws if that may not be removed. Changes nothing. */
function planRemoval({ name, place: written }, guard, context) {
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
        return { target, perform: isDirectory ? remove_tree/* removeDirectory */.q : remove_tree/* removeFile */.nM };
    if ((0,entries/* entryAt */._f)(file.replace(/\/\.$/, ''))?.type === 'directory' && isDirectory)
        return { target, perform: remove_tree/* emptyDirectory */.hK };
    throw refusal(name, 'it is what a symbolic link points to', NAME_IT_DIRECTLY);
}
async function runRemoveRecurse(options, context) {
    const guard = removalGuard(context, options.workingDirectory?.place);
    const removals = [];
    for await (const given of (0,cancellation/* paced */.yb)(withoutEmpty(options.paths, context), context.signal)) {
        const removal = planRemoval(given, guard, context);
        if (removal)
            removals.push(removal);
    }
    return removing(options, context, async (settings) => {
        for await (const { target, perform } of (0,cancellation/* paced */.yb)(removals, context.signal)) {
            await perform(target, settings);
        }
    });
}


/***/ }),

/***/ 82229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* binding */ makeParents),
/* harmony export */   Kb: () => (/* binding */ makeDirectories),
/* harmony export */   L7: () => (/* binding */ linkOrCopy),
/* harmony export */   LN: () => (/* binding */ makeTemporaryDirectory),
/* harmony export */   YH: () => (/* binding */ OWNER_ALL),
/* harmony export */   iY: () => (/* binding */ setMode),
/* harmony export */   kL: () => (/* binding */ OWNER_WRITE),
/* harmony export */   mb: () => (/* binding */ makeSymlink),
/* harmony export */   vr: () => (/* binding */ copyAnnounced)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6584);
/* harmony import */ var _temporary_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12767);
// Small changes to the disk that several operations share.





const OWNER_ALL = 0o700;
const OWNER_WRITE = 0o200;
function setMode(file, mode) {
    (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`set the mode of "${file}"`, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(file, mode));
}
/** Makes a directory and its missing parents, and returns those, the deepest last. They get `mode`, whatever the umask. */
function makeDirectories(directory, mode) {
    if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(directory)?.type === 'directory')
        return [];
    const made = makeParents(directory, mode);
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`make the directory "${directory}"`, () => {
        try {
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .mkdirSync */ .Hu)(directory);
        }
        catch (error) {
            // Another job may have been faster.
            if ((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) === 'EEXIST' && (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(directory)?.type === 'directory')
                return made;
            throw error;
        }
        if (mode !== undefined)
            setMode(directory, mode);
        return [...made, directory];
    });
}
/** If a file stands in a parent's place, nothing is made: the call that needs the parent gives the clearer error. */
function makeParents(file, mode) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
    return parent === file || (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._f)(parent) ? [] : makeDirectories(parent, mode);
}
/** A new directory in `parent` that only its owner may enter. */
function makeTemporaryDirectory(parent, prefix) {
    const directory = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(parent, prefix + (0,_temporary_name_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueName */ .F)());
    (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`make a temporary directory in "${parent}"`, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .mkdirSync */ .Hu)(directory, OWNER_ALL));
    return directory;
}
/** Windows has to be told whether a link is to a directory. */
function makeSymlink(target, link, isToDirectory) {
    (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .symlinkSync */ .Te)(target, link, isToDirectory ? 'dir' : 'file');
}
const NO_HARD_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EMLINK', 'EXDEV', 'EISDIR'];
/** `file` must not exist. */
function copyAnnounced(original, file, onCopy) {
    onCopy?.((0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .statSync */ .us)(original).size);
    (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .copyFileSync */ .Xp)(original, file, _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .constants */ .AA.COPYFILE_EXCL | _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .constants */ .AA.COPYFILE_FICLONE);
}
function linkOrCopy(original, file, onCopy) {
    try {
        (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .linkSync */ .Sb)(original, file);
    }
    catch (error) {
        if (!NO_HARD_LINKS.includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) ?? ''))
            throw error;
        copyAnnounced(original, file, onCopy);
    }
}


/***/ }),

/***/ 43727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hK: () => (/* binding */ emptyDirectory),
/* harmony export */   nM: () => (/* binding */ removeFile),
/* harmony export */   q: () => (/* binding */ removeDirectory)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82229);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6584);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12380);
// Removes files and trees, and never follows a symbolic link.






/** Whether `work` left nothing to remove. What another job has removed meanwhile is no failure. */
function succeeds(file, { onFailure }, work) {
    try {
        work();
    }
    catch (error) {
        if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsence */ .Md)(error))
            return true;
        onFailure((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .toFileStepError */ .Gl)(error, `remove "${file}"`));
        return false;
    }
    return true;
}
/** Go's module cache, for one, is made of read-only directories. */
function unlock(directory) {
    try {
        const mode = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(directory)?.mode ?? _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_ALL */ .YH;
        if ((mode & _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_ALL */ .YH) !== _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_ALL */ .YH)
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(directory, mode | _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_ALL */ .YH);
    }
    catch {
        // It is another user's, and may allow the removal all the same.
    }
}
/** Removes anything but a directory. */
function removeFile(file, settings) {
    return succeeds(file, settings, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .unlinkSync */ .vP)(file));
}
async function emptyDirectory(directory, settings) {
    unlock(directory);
    let children = [];
    let isEmpty = succeeds(directory, settings, () => (children = (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_5__/* .listDirectory */ .KG)(directory)));
    for await (const { name, type } of (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .paced */ .yb)(children, settings.signal)) {
        const child = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .childPath */ .cm)(directory, name);
        const isGone = type === 'directory' ? await removeDirectory(child, settings) : removeFile(child, settings);
        isEmpty &&= isGone;
    }
    return isEmpty;
}
async function removeDirectory(directory, settings) {
    return (await emptyDirectory(directory, settings)) && succeeds(directory, settings, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .rmdirSync */ .QL)(directory));
}


/***/ }),

/***/ 12767:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ uniqueName),
/* harmony export */   X: () => (/* binding */ temporaryNameBeside)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function uniqueName() {
    return `${process.pid.toString(36)}-${Math.random().toString(36).slice(2, 12)}`;
}
/** A name beside `target`, so that a rename moves it into place. It is short whatever the target is called. */
function temporaryNameBeside(target) {
    // Not path.join, which would drop a `..` that follows a symbolic link.
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().format({ dir: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(target), base: `.filestep-${uniqueName()}.tmp` });
}


/***/ })

};
;