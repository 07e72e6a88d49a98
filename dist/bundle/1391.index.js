"use strict";
exports.id = 1391;
exports.ids = [1391];
exports.modules = {

/***/ 88789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ planCopy)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41740);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6584);
/* harmony import */ var _system_list_directory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12380);
// Lists all that a copy will do before any of it is done, so that a copy never meets its own results.





/** The directory that is at `to` or, if it has yet to be made, the nearest above it. */
function nearestDirectory(to) {
    return (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .lineage */ .OZ)(to).find((place) => (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(place)?.type === 'directory') ?? to;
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
        const entry = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._f)(visit.from);
        const target = entry?.type === 'symlink' ? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(visit.from) : entry;
        const selection = select(visit.from, target?.type === 'directory');
        if (!selection)
            return;
        const action = `copy "${visit.from}"`;
        if (target && (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .isSame */ .Ft)(target, (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(visit.to)))
            this.steps.push({ ...visit, kind: 'same', source: target });
        else if (visit.isContent || links === 'follow' || entry?.type !== 'symlink') {
            this.addItem(visit, target ?? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .existingTarget */ .vN)(visit.from, action), selection);
        }
        else if (links === 'keep' || (target && visit.above.includes(target.identity))) {
            this.steps.push({ ...visit, kind: 'link', target: (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .readLink */ .XF)(visit.from) });
        }
        else
            this.addChain(visit, target ?? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .existingTarget */ .vN)(visit.from, action), selection);
    }
    /** Each link gets the bare name of the next as its target, and all land in one directory. */
    addChain(visit, source, selection) {
        let { from, to } = visit;
        while ((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .existingEntry */ .WO)(from, `copy "${from}"`).type === 'symlink') {
            const written = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .linkDestination */ .Vh)(from, (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .readLink */ .XF)(from).replace(/(?<=[^/])\/+$/, ''));
            const next = /^\.{1,2}$/.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(written)) ? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(written) : written;
            const target = node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(next);
            if (target !== node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(to))
                this.steps.push({ kind: 'link', from, to, target });
            [from, to] = [next, (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(to), target)];
            if ((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .isSame */ .Ft)(source, (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(to)))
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
        for (const { name } of (0,_system_list_directory_js__WEBPACK_IMPORTED_MODULE_4__/* .listDirectory */ .KG)(from)) {
            this.queue.push({ from: (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(from, name), to: (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(to, name), above: inner });
        }
    }
}
/** Refuses a copy that would write over what it reads, or that would take in its own results when it is repeated. */
function checkNotIntoItself({ from, to }, steps, { select }) {
    if (!steps.some(({ kind }) => kind === 'directory'))
        return;
    const nearest = nearestDirectory(to);
    const home = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(nearest);
    const copied = steps.find((step) => step.kind === 'directory' && (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .isSame */ .Ft)(step.source, home));
    if (!copied)
        return;
    const unmade = node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(nearest, to).split((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).filter(Boolean);
    const ways = unmade.map((_, index) => (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(copied.from, unmade.slice(0, index + 1).join('/')));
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
    for await (const visit of (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .paced */ .yb)(planner.queue, settings.signal)) {
        planner.visit(visit);
    }
    checkNotIntoItself(route, planner.steps, settings);
    return planner.steps;
}


/***/ }),

/***/ 67571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ performCopy)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _system_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82229);
/* harmony import */ var _system_copy_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78619);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6584);
/* harmony import */ var _system_write_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62510);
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
    constructor(settings, context) {
        this.settings = settings;
        this.context = context;
    }
    async perform(step) {
        if (step.kind === 'same')
            return true;
        if (step.kind === 'directory')
            return this.directory(step);
        if (step.kind === 'link')
            return this.link(step, step.target);
        const { linkFiles } = this.settings;
        if (!linkFiles)
            return this.file(step);
        // The way to the source starts at the link's directory.
        (0,_system_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .makeParents */ .AZ)(step.to);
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
        const old = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(to);
        (0,_system_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .makeDirectories */ .Kb)(to, parentMode);
        const wanted = ruled ?? directoryMode;
        if (wanted !== 'umask') {
            const mode = wanted === 'source' ? source.mode : wanted;
            if (old?.mode !== (mode | _system_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .OWNER_ALL */ .YH))
                (0,_system_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .setMode */ .iY)(to, mode | _system_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .OWNER_ALL */ .YH);
            if ((mode & _system_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .OWNER_ALL */ .YH) !== _system_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .OWNER_ALL */ .YH)
                this.lockLater.push([to, mode]);
        }
        return old !== undefined;
    }
    async file({ from, to, source, mode: ruled }) {
        const { fileMode, keepTimes, always } = this.settings;
        const mode = ruled ?? (fileMode === 'source' ? source.mode : fileMode);
        const old = always ? undefined : (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(to);
        if (old?.type !== 'file' || !(await this.isUpToDate({ from, to }, source, old))) {
            await (0,_system_copy_content_js__WEBPACK_IMPORTED_MODULE_2__/* .copyFile */ .m)({ from, to, source, mode, keepTimes }, this.context);
            return false;
        }
        // The file behind a link is not ours to change.
        if (old.mode !== mode && (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._f)(to)?.type === 'file')
            (0,_system_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .setMode */ .iY)(to, mode);
        return true;
    }
    async isUpToDate({ from, to }, source, old) {
        if (!hasSameTime(source, old))
            return false;
        if (this.settings.trustsTimes)
            return true;
        return source.size === old.size && (0,_system_copy_content_js__WEBPACK_IMPORTED_MODULE_2__/* .hasSameContent */ .q)(from, to, source.size, this.context.signal);
    }
    async link({ from, to }, target) {
        if (!this.settings.always && (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._f)(to)?.type === 'symlink' && (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .readLink */ .XF)(to) === target)
            return true;
        const { platform, signal } = this.context;
        const isToDirectory = platform === 'win32' && (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(from)?.type === 'directory';
        await (0,_system_write_file_js__WEBPACK_IMPORTED_MODULE_4__/* .putFile */ .UN)(to, { platform, signal, replacesLink: true, action: `make the link "${to}"` }, (temporary) => (0,_system_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .makeSymlink */ .mb)(target, temporary, isToDirectory));
        return false;
    }
}
async function performCopy(steps, settings, context) {
    const copier = new Copier(settings, context);
    for await (const step of (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .paced */ .yb)(steps, context.signal)) {
        const wasUpToDate = await copier.perform(step);
        settings.onDone?.(step, wasUpToDate);
    }
    for (const [directory, mode] of copier.lockLater.reverse())
        (0,_system_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .setMode */ .iY)(directory, mode);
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

/***/ 78619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ copyFile),
/* harmony export */   q: () => (/* binding */ hasSameContent)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82229);
/* harmony import */ var _read_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22425);
/* harmony import */ var _write_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62510);
// Copies and compares the content of single files.






const { COPYFILE_EXCL, COPYFILE_FICLONE, COPYFILE_FICLONE_FORCE } = _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .constants */ .AA;
// The system's own copy is the fastest, but cannot be cancelled.
const LARGEST_SINGLE_CALL = 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
async function withOpen(file, flags, use) {
    const descriptor = _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .openSync */ .mH(file, flags, 0o600);
    try {
        return await use(descriptor);
    }
    finally {
        _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .closeSync */ .Qt(descriptor);
    }
}
function clones(from, to) {
    try {
        _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .copyFileSync */ .Xp(from, to, COPYFILE_EXCL | COPYFILE_FICLONE_FORCE);
        return true;
    }
    catch {
        return false;
    }
}
async function copyBytes({ from, source: { size } }, to, signal) {
    // A pipe, or a file of /proc, has content although its size is 0.
    if (size > 0 && size <= LARGEST_SINGLE_CALL) {
        return _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .copyFileSync */ .Xp(from, to, COPYFILE_EXCL | COPYFILE_FICLONE);
    }
    if (size > 0 && clones(from, to))
        return;
    await withOpen(to, 'wx', (output) => (0,_read_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readChunks */ .zO)(from, signal, (chunk) => _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAt */ .HN(output, chunk, null)));
}
/** As text, because Node takes a negative number to mean now. The half keeps rounding from losing a microsecond. */
function asSeconds(microseconds) {
    return String((microseconds + 0.5) / 1e6);
}
/** The copy appears whole, with its mode and times, or not at all. */
function copyFile(copy, { platform, signal }) {
    const { from, to, source, mode, keepTimes } = copy;
    return (0,_write_file_js__WEBPACK_IMPORTED_MODULE_5__/* .putFile */ .UN)(to, { platform, signal, mode, replacesLink: true, action: `copy "${from}" to "${to}"` }, async (temporary) => {
        await copyBytes(copy, temporary, signal);
        // The copy of Windows and the clone of macOS take over the source's time, and whether it is read-only.
        if (!(source.mode & _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_WRITE */ .kL))
            _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR(temporary, source.mode | _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_WRITE */ .kL);
        if (keepTimes)
            _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .utimesSync */ .NG(temporary, asSeconds(source.accessed), asSeconds(source.modified));
        else
            _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .utimesSync */ .NG(temporary, new Date(), new Date());
    });
}
/** Whether two regular files hold the same bytes. One that cannot be read counts as different. */
async function hasSameContent(left, right, size, signal) {
    // One byte more shows whether a file has grown.
    const length = Math.min(size + 1, _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6);
    const [ours, theirs] = [Buffer.allocUnsafe(length), Buffer.allocUnsafe(length)];
    const compare = async (first, second) => {
        for (;;) {
            await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(signal);
            const piece = ours.subarray(0, _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .readSync */ .Wf(first, ours));
            if (!piece.equals(theirs.subarray(0, _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .readSync */ .Wf(second, theirs))))
                return false;
            if (piece.length === 0)
                return true;
        }
    };
    try {
        return await withOpen(left, 'r', (first) => withOpen(right, 'r', (second) => compare(first, second)));
    }
    catch {
        (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .throwIfAborted */ .Te)(signal);
        return false;
    }
}


/***/ }),

/***/ 89779:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ mayBeHeld),
/* harmony export */   h: () => (/* binding */ moveIntoPlace)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82229);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6584);
/* harmony import */ var _temporary_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12767);
// A rename that does on Windows what it does elsewhere.






const TRIES = 10;
/** What Windows answers while another program has a file open, and for much else. */
function mayBeHeld(error) {
    return ['EPERM', 'EACCES', 'EBUSY'].includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) ?? '');
}
/** Windows renames nothing onto a read-only file, a link to a directory, or a directory. Returns the way back. */
function clearWay(from, to) {
    const [source, old] = [(0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(from), (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(to)];
    if (!source || !old || (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .isSame */ .Ft)(source, old))
        return undefined;
    if ((source.type === 'directory') !== (old.type === 'directory')) {
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemError */ .Oj)(old.type === 'directory' ? 'EISDIR' : 'ENOTDIR');
    }
    if (old.type === 'directory') {
        (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .rmdirSync */ .QL)(to);
        return () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .mkdirSync */ .Hu)(to);
    }
    if (old.type === 'symlink') {
        const aside = (0,_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryNameBeside */ .X)(to);
        (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(to, aside);
        return () => ((0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(to) ? (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .unlinkSync */ .vP)(aside) : (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(aside, to));
    }
    if (old.mode & _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_WRITE */ .kL)
        return undefined;
    (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(to, old.mode | _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_WRITE */ .kL);
    return () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(to, old.mode);
}
/** A virus scanner may hold a new file for a moment. */
async function renamePatiently(from, to) {
    for (let tries = 1;; tries += 1) {
        try {
            return (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(from, to);
        }
        catch (cause) {
            if (!mayBeHeld(cause))
                throw cause;
            if (tries < TRIES)
                await new Promise((resolve) => setTimeout(resolve, 50 * tries));
            else {
                const message = `cannot move "${from}" to "${to}": another program has one of them open, or access is denied`;
                const hint = 'Windows neither moves nor replaces a file that is open or running. End that program first.';
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .toFileStepError */ .Gl)(cause).code, message, { hint, cause });
            }
        }
    }
}
/** Replaces a file or link at `to`, and for a directory an empty one. */
async function moveIntoPlace(from, to, platform) {
    if (platform !== 'win32')
        return (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(from, to);
    const wasLink = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(to)?.type === 'symlink';
    const finish = clearWay(from, to);
    try {
        await renamePatiently(from, to);
    }
    catch (error) {
        finish?.();
        throw error;
    }
    if (wasLink)
        finish?.();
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


/***/ }),

/***/ 93833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   oe: () => (/* binding */ decoderFor),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   y2: () => (/* binding */ byteOrderMark)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96107);
// The one place where files that people save (scripts, lists, templates) become text.



// UTF-32LE stands before UTF-16LE, whose mark it starts with.
const MARKS = [
    ['UTF-8', 'efbbbf'],
    ['UTF-32LE', 'fffe0000'],
    ['UTF-32BE', '0000feff'],
    ['UTF-16LE', 'fffe'],
    ['UTF-16BE', 'feff'],
];
const SAMPLE_LENGTH = 512;
function byteOrderMark(bytes) {
    const head = bytes.toString('hex', 0, 4);
    const found = MARKS.find(([, mark]) => head.startsWith(mark));
    return found && { encoding: found[0], markLength: found[1].length / 2 };
}
/** By the byte order mark, or else by the zero in every other byte that mostly-ASCII UTF-16 has. */
function detectEncoding(bytes) {
    const marked = byteOrderMark(bytes);
    if (marked)
        return marked;
    const sample = bytes.subarray(0, SAMPLE_LENGTH);
    const zeroShare = (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length / (sample.length / 2);
    const [even, odd] = [zeroShare(0), zeroShare(1)];
    const isWide = bytes.length % 2 === 0 && Math.max(even, odd) > 0.6 && Math.min(even, odd) < 0.1;
    return { encoding: isWide ? (odd > even ? 'UTF-16LE' : 'UTF-16BE') : 'UTF-8', markLength: 0 };
}
/** Decodes text and drops its byte order mark. Line endings stay as they are. */
function decodeText(bytes, settings) {
    const declared = settings.encoding === undefined ? undefined : { encoding: settings.encoding, markLength: 0 };
    const { encoding, markLength } = byteOrderMark(bytes) ?? declared ?? detectEncoding(bytes);
    const body = bytes.subarray(markLength);
    const hint = settings.hint ?? 'Save it as UTF-8.';
    if (/^utf-?8$/i.test(encoding)) {
        const text = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)(body);
        if (settings.keepRawBytes || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body))
            return text;
        const line = text.split('\n').findIndex(_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .hasRawBytes */ .Cb) + 1;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `line ${line} of ${settings.name} is not valid UTF-8`, { hint });
    }
    const decode = decoderFor(encoding);
    try {
        return decode(body);
    }
    catch (cause) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `${settings.name} is not valid ${encoding}`, { hint, cause });
    }
}
/** A function that decodes this encoding, and throws on bytes that are not valid in it. */
function decoderFor(encoding) {
    if (/^utf-?32[lb]e$/i.test(encoding))
        return (bytes) => decodeUtf32(bytes, /le$/i.test(encoding));
    try {
        const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
        // Outside its streaming mode, Node 20 decodes windows-1252 as Latin-1, which loses the euro sign and the quotes.
        return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
    }
    catch (cause) {
        const hint = 'Use a name such as utf-8, utf-16le, windows-1252 or shift_jis.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_OPTION', `"${encoding}" is not a known encoding`, { hint, cause });
    }
}
function decodeUtf32(bytes, littleEndian) {
    let text = '';
    for (let index = 0; index < bytes.length; index += 4) {
        text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index));
    }
    return text;
}
/** Splits at LF, CRLF and CR. */
function splitLines(text) {
    return text.split(/\r\n|\r|\n/);
}


/***/ }),

/***/ 62510:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ refuseDirectory),
/* harmony export */   Io: () => (/* binding */ updateFile),
/* harmony export */   UN: () => (/* binding */ putFile),
/* harmony export */   ef: () => (/* binding */ removeEmpty),
/* harmony export */   h0: () => (/* binding */ putBytes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93369);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82229);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6584);
/* harmony import */ var _move_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89779);
/* harmony import */ var _temporary_name_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12767);
// The one way in which a file or link gets its name: whole or not at all, and never after a cancellation.









/** Where a chain of symbolic links ends, even if nothing is there yet. */
function finalTarget(file) {
    let current = file;
    for (let hops = 0; (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .entryAt */ ._f)(current)?.type === 'symlink'; hops += 1) {
        // That call names the loop.
        if (hops === _entries_js__WEBPACK_IMPORTED_MODULE_6__/* .MOST_LINKS */ .Yb)
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .statSync */ .us)(file);
        current = (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .linkDestination */ .Vh)(current, (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .readLink */ .XF)(current));
    }
    return current;
}
function refuseDirectory(target, old, action) {
    if (old?.type !== 'directory' && !target.endsWith('/') && !target.endsWith((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)))
        return;
    const hint = 'Give the name of the new file, not of the directory to put it in.';
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('IS_DIRECTORY', `cannot ${action}: the destination is a directory`, { hint });
}
/** Stops at one that another job has begun to use. */
function removeEmpty(directories) {
    try {
        for (const directory of directories.toReversed())
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .rmdirSync */ .QL)(directory);
    }
    catch {
        // What is not empty stays.
    }
}
/**
 * `create` makes the file under a temporary name beside `target`, which is then renamed. Missing parents are made.
 * After a failure the old file is as it was, and the temporary file and the directories made for it are gone.
 */
async function putFile(target, { platform, signal, mode, replacesLink, action = `write "${target}"` }, create) {
    const old = replacesLink ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .entryAt */ ._f)(target) : (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .targetAt */ .to)(target);
    refuseDirectory(target, old, action);
    if (old?.type === 'special') {
        const hint = 'Name a regular file.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('ALREADY_EXISTS', `cannot ${action}: the destination is a device, pipe or socket`, {
            hint,
        });
    }
    const file = replacesLink ? target : (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(action, () => finalTarget(target));
    const made = old ? [] : (0,_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .makeParents */ .AZ)(file);
    const temporary = (0,_temporary_name_js__WEBPACK_IMPORTED_MODULE_8__/* .temporaryNameBeside */ .X)(file);
    try {
        const result = await create(temporary);
        const finalMode = mode ?? (old && !replacesLink ? old.mode & 0o777 : undefined);
        if (finalMode !== undefined)
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .chmodSync */ .PR)(temporary, finalMode);
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .checkpoint */ .Fn)(signal);
        await (0,_move_js__WEBPACK_IMPORTED_MODULE_7__/* .moveIntoPlace */ .h)(temporary, file, platform);
        return result;
    }
    catch (error) {
        if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .entryAt */ ._f)(temporary))
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .unlinkSync */ .vP)(temporary);
        removeEmpty(made);
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(error, action);
    }
}
function putBytes(target, bytes, settings) {
    // The content may be a secret, so it is never more readable than it is meant to be.
    const mode = settings.mode ?? (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .targetAt */ .to)(target)?.mode;
    return putFile(target, settings, (temporary) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .writeFileSync */ .zp)(temporary, bytes, { flag: 'wx', mode }));
}
function holds(file, bytes) {
    try {
        const old = (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .targetAt */ .to)(file);
        return old?.type === 'file' && old.size === bytes.length && (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .readFileSync */ .Un)(file).equals(bytes);
    }
    catch {
        // If the file cannot be written either, that error says more.
        return false;
    }
}
/** Replaces a file unless it has this content already, and says whether it did. */
async function updateFile(target, bytes, settings) {
    if (holds(target, bytes))
        return false;
    await putBytes(target, bytes, settings);
    return true;
}


/***/ })

};
;