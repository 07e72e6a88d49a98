"use strict";
exports.id = 3463;
exports.ids = [3463];
exports.modules = {

/***/ 657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ checkNamed),
/* harmony export */   u: () => (/* binding */ locateNamed)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1740);
/* harmony import */ var _fs_locate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5114);


/** A script may pass an empty name, from a variable that is not set. It must not stand for the working directory. */
function checkNamed(name) {
    if (name !== '')
        return name;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NOT_FOUND', 'a path is empty', { hint: 'Check that its variable is set.' });
}
function locateNamed(name, context) {
    return (0,_fs_locate_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x)(checkNamed(name), context);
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

/***/ 6865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ copyFile),
/* harmony export */   q: () => (/* binding */ hasSameContent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3515);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6383);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8719);
// Copies and compares the content of single files.





const { COPYFILE_EXCL, COPYFILE_FICLONE, COPYFILE_FICLONE_FORCE } = (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants);
// The system's own copy is the fastest, but cannot be cancelled.
const LARGEST_SINGLE_CALL = 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
async function withOpen(file, flags, use) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file), flags, 0o600);
    try {
        return await use(descriptor);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}
/** Each piece is valid until the next is asked for. */
async function* piecesOf(descriptor, size, signal) {
    const buffer = Buffer.allocUnsafe(size > _core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 ? _core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 : 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .KIB */ .nH);
    for (let length; (length = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, buffer)) > 0;) {
        yield buffer.subarray(0, length);
        if ((0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_2__/* .isPauseDue */ .t2)())
            await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_2__/* .pause */ .v7)(signal);
    }
}
function clones(from, to) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(from), (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(to), COPYFILE_EXCL | COPYFILE_FICLONE_FORCE);
        return true;
    }
    catch {
        return false;
    }
}
async function copyBytes({ from, source: { size } }, to, signal) {
    // A pipe, or a file of /proc, has content although its size is 0.
    if (size > 0 && size <= LARGEST_SINGLE_CALL) {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(from), (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(to), COPYFILE_EXCL | COPYFILE_FICLONE);
    }
    if (size > 0 && clones(from, to))
        return;
    await withOpen(from, 'r', (input) => withOpen(to, 'wx', async (output) => {
        for await (const piece of piecesOf(input, size, signal))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(output, piece);
    }));
}
/** As text, because Node takes a negative number to mean now. The half keeps rounding from losing a microsecond. */
function asSeconds(microseconds) {
    return String((microseconds + 0.5) / 1e6);
}
/** The copy appears whole, with its mode and times, or not at all. */
function copyFile(copy, { platform, signal }) {
    const { from, to, source, mode, keepTimes } = copy;
    return (0,_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceEntry */ .f7)(to, { action: `copy "${from}" to "${to}"`, platform }, async (temporary) => {
        await copyBytes(copy, temporary, signal);
        if (keepTimes)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(temporary), asSeconds(source.accessed), asSeconds(source.modified));
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(temporary), mode);
    });
}
/** Compares two regular files of this size. */
function hasSameContent(left, right, size, signal) {
    return withOpen(left, 'r', (first) => withOpen(right, 'r', async (second) => {
        let other = Buffer.alloc(1);
        for await (const piece of piecesOf(first, size, signal)) {
            if (other.length < piece.length)
                other = Buffer.allocUnsafe(piece.length);
            const length = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(second, other, 0, piece.length, null);
            if (!piece.equals(other.subarray(0, length)))
                return false;
        }
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(second, other) === 0;
    }));
}


/***/ }),

/***/ 8625:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ planCopy)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1740);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4422);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2214);
// Lists all that a copy will do before any of it is done, so that a copy never meets its own results.





/** The directory that is at `to` or, if it has yet to be made, the nearest above it. */
function nearestDirectory(to) {
    return (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .lineage */ .OZ)(to).find((place) => (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(place)?.type === 'directory') ?? to;
}
class Planner {
    settings;
    steps = [];
    queue = [];
    constructor(settings) {
        this.settings = settings;
    }
    visit(visit) {
        const { links, select } = this.settings;
        const entry = (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._f)(visit.from);
        const target = entry?.type === 'symlink' ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(visit.from) : entry;
        const selection = select(visit.from, target?.type === 'directory');
        if (!selection)
            return;
        const action = `copy "${visit.from}"`;
        if (target && (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .isSame */ .Ft)(target, (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(visit.to)))
            this.steps.push({ ...visit, kind: 'same', source: target });
        else if (visit.isContent || links === 'follow' || entry?.type !== 'symlink') {
            this.addItem(visit, target ?? (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .existingTarget */ .vN)(visit.from, action), selection);
        }
        else if (links === 'keep' || (target && visit.above.includes(target.identity))) {
            this.steps.push({ ...visit, kind: 'link', target: (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .readLink */ .XF)(visit.from) });
        }
        else
            this.addChain(visit, target ?? (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .existingTarget */ .vN)(visit.from, action), selection);
    }
    /** Each link gets the bare name of the next as its target, and all land in one directory. */
    addChain(visit, source, selection) {
        let { from, to } = visit;
        while ((0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .existingEntry */ .WO)(from, `copy "${from}"`).type === 'symlink') {
            const written = (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .linkDestination */ .Vh)(from, (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .readLink */ .XF)(from).replace(/(?<=[^/])\/+$/, ''));
            const next = /^\.{1,2}$/.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(written)) ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(written) : written;
            const target = node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(next);
            if (target !== node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(to))
                this.steps.push({ kind: 'link', from, to, target });
            [from, to] = [next, (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(to), target)];
            if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .isSame */ .Ft)(source, (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(to)))
                return void this.steps.push({ kind: 'same', from, to, source });
        }
        this.addItem({ ...visit, from, to }, source, selection);
    }
    addItem({ from, to, above }, source, { mode }) {
        if (source.type === 'file')
            return void this.steps.push({ kind: 'file', from, to, source, mode });
        if (source.type !== 'directory') {
            const hint = 'Leave it out, with a rule such as PATTERN *.sock EXCLUDE.';
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('UNSUPPORTED', `cannot copy "${from}": it is a device, pipe or socket`, { hint });
        }
        if (above.includes(source.identity)) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('IO_ERROR', `cannot copy "${from}": symbolic links form a loop`);
        }
        this.steps.push({ kind: 'directory', from, to, source, mode });
        const inner = [...above, source.identity];
        for (const { name } of (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_4__/* .listDirectory */ .K)(from)) {
            this.queue.push({ from: (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(from, name), to: (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(to, name), above: inner });
        }
    }
}
/** Refuses a copy that would write over what it reads, or that would take in its own results when it is repeated. */
function checkNotIntoItself({ from, to }, steps, { select }) {
    if (!steps.some(({ kind }) => kind === 'directory'))
        return;
    const nearest = nearestDirectory(to);
    const home = (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(nearest);
    const copied = steps.find((step) => step.kind === 'directory' && (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .isSame */ .Ft)(step.source, home));
    if (!copied)
        return;
    const unmade = node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(nearest, to).split((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).filter(Boolean);
    const ways = unmade.map((_, index) => (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(copied.from, unmade.slice(0, index + 1).join('/')));
    if (unmade[0] === '..' || ways.some((way) => !select(way, true)))
        return;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('PROTECTED_PATH', `cannot copy "${from}" into itself, to "${to}"`, {
        hint: `Choose a destination outside it, or add the rule PATTERN ${node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(ways[0] ?? copied.from)} EXCLUDE.`,
    });
}
/**
 * The steps that copy `from` to `to`, level by level. In that order a copy into a directory above its source reads
 * each file before it can replace it. With `isContent`, `from` is a directory or a link to one.
 */
async function planCopy(route, settings) {
    const planner = new Planner(settings);
    planner.queue.push({ ...route, above: [] });
    for (const visit of planner.queue) {
        if ((0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .isPauseDue */ .t2)())
            await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .pause */ .v7)(settings.signal);
        planner.visit(visit);
    }
    checkNotIntoItself(route, planner.steps, settings);
    return planner.steps;
}


/***/ }),

/***/ 1527:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ performCopy)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3515);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8719);
/* harmony import */ var _copy_content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6865);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4422);
// Carries out the plan of a copy.





const SECOND = 1e6;
/** CMake's own copies, and some file systems, keep whole seconds only. */
function hasSameTime({ modified }, copy) {
    return Math.abs(copy.modified - modified) <= 1 || copy.modified === Math.floor(modified / SECOND) * SECOND;
}
/** Each method for a step returns whether there was nothing to do. */
class Copier {
    settings;
    context;
    /** Directories whose own mode would keep us from filling them. */
    lockLater = [];
    lastParent = '';
    constructor(settings, context) {
        this.settings = settings;
        this.context = context;
    }
    async perform(step) {
        if (step.kind === 'same')
            return true;
        if (step.kind === 'directory')
            return this.directory(step);
        const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(step.to);
        if (parent !== this.lastParent)
            (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .makeDirectories */ .Kb)(parent);
        this.lastParent = parent;
        if (step.kind === 'link')
            return this.link(step, step.target);
        const { linkFiles } = this.settings;
        if (!linkFiles)
            return this.file(step);
        try {
            return await this.link(step, linkFiles.target(step));
        }
        catch (error) {
            if (linkFiles.orCopy)
                return this.file(step);
            throw error;
        }
    }
    directory({ to, source, mode: ruled }) {
        const { directoryMode, parentMode } = this.settings;
        const old = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .targetAt */ .to)(to);
        (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .makeDirectories */ .Kb)(to, parentMode);
        const wanted = ruled ?? directoryMode;
        if (wanted !== 'umask') {
            const mode = wanted === 'source' ? source.mode : wanted;
            if (old?.mode !== (mode | _changes_js__WEBPACK_IMPORTED_MODULE_2__/* .OWNER_ALL */ .YH))
                (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .setMode */ .iY)(to, mode | _changes_js__WEBPACK_IMPORTED_MODULE_2__/* .OWNER_ALL */ .YH);
            if ((mode & _changes_js__WEBPACK_IMPORTED_MODULE_2__/* .OWNER_ALL */ .YH) !== _changes_js__WEBPACK_IMPORTED_MODULE_2__/* .OWNER_ALL */ .YH)
                this.lockLater.push([to, mode]);
        }
        return old !== undefined;
    }
    async file({ from, to, source, mode: ruled }) {
        const { fileMode, keepTimes, always } = this.settings;
        const mode = ruled ?? (fileMode === 'source' ? source.mode : fileMode);
        const old = always ? undefined : (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .targetAt */ .to)(to);
        if (old?.type !== 'file' || !hasSameTime(source, old)) {
            await (0,_copy_content_js__WEBPACK_IMPORTED_MODULE_3__/* .copyFile */ .m)({ from, to, source, mode, keepTimes }, this.context);
            return false;
        }
        // The file behind a link is not ours to change.
        if (old.mode !== mode && (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(to)?.type === 'file')
            (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .setMode */ .iY)(to, mode);
        return true;
    }
    async link({ from, to }, target) {
        if (!this.settings.always && (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(to)?.type === 'symlink' && (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .readLink */ .XF)(to) === target)
            return true;
        const { platform } = this.context;
        const isToDirectory = platform === 'win32' && (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .targetAt */ .to)(from)?.type === 'directory';
        await (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceEntry */ .f7)(to, { action: `make the link "${to}"`, platform }, (temporary) => (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .makeSymlink */ .mb)(target, temporary, isToDirectory));
        return false;
    }
}
async function performCopy(steps, settings, context) {
    const copier = new Copier(settings, context);
    for (const step of steps) {
        if ((0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .isPauseDue */ .t2)())
            await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .pause */ .v7)(context.signal);
        const wasUpToDate = await copier.perform(step);
        settings.onDone?.(step, wasUpToDate);
    }
    for (const [directory, mode] of copier.lockLater.reverse())
        (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .setMode */ .iY)(directory, mode);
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


/***/ })

};
;