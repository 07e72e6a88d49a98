"use strict";
exports.id = 6484;
exports.ids = [6484];
exports.modules = {

/***/ 59988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11367);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _engines_copy_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88789);
/* harmony import */ var _engines_copy_steps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67571);
/* harmony import */ var _system_calls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93369);
/* harmony import */ var _system_changes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(82229);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6584);
/* harmony import */ var _system_list_directory_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(12380);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(89185);
/* harmony import */ var _system_temporary_name_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(12767);
/* harmony import */ var _system_write_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(62510);













function replacesItsSource({ from, to }, { source, destination, symbolic }, context) {
    if (source.name === destination.name || (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .leadsTo */ .Rs)(from, to))
        return true;
    if (!symbolic || (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .entryAt */ ._f)(to)?.type !== 'file')
        return false;
    // `a/` leads through `a`, and `sub/a` for `./sub/a` is that file to the user although the link would dangle.
    if ((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .lineage */ .OZ)((0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_10__/* .withoutFinalSlash */ .Q)(from, context.platform)).some((part) => (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .leadsTo */ .Rs)(part, to)))
        return true;
    return !(0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .targetAt */ .to)(from) && (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .leadsTo */ .Rs)(source.place, to);
}
/** Refuses what would lose data. A copy is no way out of these. */
function checkHarmless({ from, to, action }, options, context) {
    if (replacesItsSource({ from, to, action }, options, context)) {
        const hint = "Give the link another name. The source of a symbolic link starts at the link's directory.";
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('PROTECTED_PATH', `cannot ${action}: the link would replace its own source`, { hint });
    }
    const isMerge = options.copyOnError && (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .targetAt */ .to)(from)?.type === 'directory';
    if (!isMerge && isFullDirectory(to))
        throw directoryInTheWay(action);
}
function isFullDirectory(file) {
    return (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .entryAt */ ._f)(file)?.type === 'directory' && (0,_system_list_directory_js__WEBPACK_IMPORTED_MODULE_9__/* .listDirectory */ .KG)(file).length > 0;
}
function directoryInTheWay(action) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('ALREADY_EXISTS', `cannot ${action}: the destination is a directory that is not empty`, {
        hint: 'Give the name of the link itself, or remove the directory first with remove-recurse.',
    });
}
async function link({ from, to, action }, { source, symbolic }, { platform, signal }) {
    if (!symbolic && (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .targetAt */ .to)(from)?.type === 'directory') {
        const hint = 'Make a symbolic link, or allow a copy with copy-on-error.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('IS_DIRECTORY', `cannot ${action}: a directory can have no hard link`, { hint });
    }
    const old = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .entryAt */ ._f)(to);
    if (!symbolic && (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .isSame */ .Ft)((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .entryAt */ ._f)(from), old))
        return;
    if (isFullDirectory(to))
        throw directoryInTheWay(action);
    if (old?.type === 'directory' && !/[\\/]$/.test(to))
        (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(action, () => (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .rmdirSync */ .QL)(to));
    (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .existingTarget */ .vN)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(to), action);
    await (0,_system_write_file_js__WEBPACK_IMPORTED_MODULE_12__/* .putFile */ .UN)(to, { action, platform, signal, replacesLink: true }, (temporary) => {
        if (!symbolic)
            (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .linkSync */ .Sb)(from, temporary);
        else
            (0,_system_changes_js__WEBPACK_IMPORTED_MODULE_7__/* .makeSymlink */ .mb)(source.expanded, temporary, platform === 'win32' && (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .targetAt */ .to)(from)?.type === 'directory');
    });
}
async function copyInstead({ from, to, action }, context) {
    const original = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .realPath */ .Ye)(from);
    const planFor = (place) => (0,_engines_copy_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .planCopy */ .n)({ from: original, to: place, isContent: false }, { links: 'follow', select: () => ({}), signal: context.signal });
    const old = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .entryAt */ ._f)(to)?.type;
    if ((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .targetAt */ .to)(original)?.type === 'directory' && (old === 'file' || old === 'symlink')) {
        // What is in the way goes only once a trial has shown that the source can be copied.
        await planFor((0,_system_temporary_name_js__WEBPACK_IMPORTED_MODULE_11__/* .temporaryNameBeside */ .X)(to));
        (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(action, () => (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .unlinkSync */ .vP)(to));
    }
    const steps = await planFor(to);
    await (0,_engines_copy_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .performCopy */ .x)(steps, { fileMode: 'source', directoryMode: 'umask', keepTimes: false, always: true }, context);
}
/** Where the system will look for a symbolic link's source. Its directory may have yet to be made. */
function symlinkSource(to, source) {
    return (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .targetAt */ .to)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(to)) ? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .linkDestination */ .Vh)(to, source) : node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(to), source);
}
async function run(options, context) {
    const [local, to] = [(0,_core_path_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOfNamed */ .mL)(options.source), (0,_core_path_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOfNamed */ .mL)(options.destination)];
    const action = `link "${options.destination.name}" to "${options.source.name}"`;
    const from = options.symbolic ? symlinkSource(to, options.source.expanded) : local;
    if (!options.symbolic)
        (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .existingEntry */ .WO)(from, action);
    checkHarmless({ from, to, action }, options, context);
    try {
        await link({ from, to, action }, options, context);
    }
    catch (error) {
        // CMake looks for what to copy in the working directory alone, where a symbolic link would not have led.
        const original = options.copyOnError ? [from, local].find((file) => (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .targetAt */ .to)(file)) : undefined;
        if (original === undefined)
            throw error;
        checkHarmless({ from: original, to, action }, options, context);
        context.log.info(`Making a copy instead: ${(0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
        await copyInstead({ from: original, to, action }, context);
    }
    if (options.symbolic && options.advises && !(0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .targetAt */ .to)(to)) {
        context.log.warning(`"${options.destination.name}" leads nowhere for now: there is no "${from}".`);
    }
    return { path: to };
}


/***/ }),

/***/ 22425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ readableOf),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   Ws: () => (/* binding */ LimitedBytes),
/* harmony export */   o6: () => (/* binding */ printFile),
/* harmony export */   oD: () => (/* binding */ readWhole),
/* harmony export */   tk: () => (/* binding */ readLimited),
/* harmony export */   zO: () => (/* binding */ readChunks)
/* harmony export */ });
/* unused harmony export STANDARD_INPUT */
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _blocking_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63985);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93369);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6584);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12380);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93833);
// Reads a file, a pipe or the standard input from start to end. Waiting for a pipe can be cancelled.









const STANDARD_INPUT = 0;
function readableOf({ place, isStandardStream }) {
    return isStandardStream ? STANDARD_INPUT : place;
}
// One buffer serves all calls: a chunk is used up before anything else can run.
let sharedChunk;
async function readRegular(descriptor, signal, consume) {
    const chunk = (sharedChunk ??= Buffer.allocUnsafeSlow(_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6));
    for (;;) {
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(signal);
        const length = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .readSync */ .Wf)(descriptor, chunk, 0, chunk.length, null);
        if (length === 0)
            return;
        consume(chunk.subarray(0, length));
    }
}
async function readPipe(file, signal, consume) {
    const stream = file === STANDARD_INPUT ? process.stdin : (await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)((0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openHandle */ .jI)(file), signal)).createReadStream();
    const chunks = stream;
    const readAll = async () => {
        for await (const chunk of chunks)
            consume(chunk);
    };
    await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)(readAll(), signal).finally(() => stream.destroy());
}
/** Gives a file to `consume` piece by piece, and returns its size. A piece is valid only during the call. */
async function readChunks(file, signal, consume, name = file === STANDARD_INPUT ? 'the standard input' : `"${file}"`) {
    let size = 0;
    const take = (chunk) => {
        size += chunk.length;
        consume(chunk);
    };
    let descriptor;
    try {
        const type = file === STANDARD_INPUT ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .streamEntry */ .f_)(file)?.type : (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_7__/* .typeOf */ .QP)((0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .statSync */ .us)(file));
        if (type === 'special')
            await readPipe(file, signal, take);
        else
            await readRegular(file === STANDARD_INPUT ? file : (descriptor = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openSync */ .mH)(file, 'r')), signal, take);
        return size;
    }
    catch (error) {
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(error, `read ${name}`);
    }
    finally {
        if (descriptor !== undefined)
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .closeSync */ .Qt)(descriptor);
    }
}
/** Gathers chunks, and refuses more than `limit` bytes. */
class LimitedBytes {
    name;
    limit;
    chunks = [];
    size = 0;
    constructor(name, limit) {
        this.name = name;
        this.limit = limit;
    }
    get bytes() {
        return Buffer.concat(this.chunks);
    }
    write(chunk) {
        this.size += chunk.length;
        if (this.size > this.limit) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `${this.name} is larger than the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(this.limit)}`);
        }
        this.chunks.push(Buffer.from(chunk));
    }
    reset() {
        [this.chunks, this.size] = [[], 0];
    }
}
/** Reads all of a file, and refuses one beyond `limit` bytes without reading the rest. */
async function readWhole(file, name, limit, signal) {
    const gathered = new LimitedBytes(name, limit);
    await readChunks(file, signal, (chunk) => gathered.write(chunk), name);
    return gathered.bytes;
}
/** As `readWhole`, for small files of settings where nothing can be awaited. */
function readLimited(file, name, limit) {
    return (0,_blocking_js__WEBPACK_IMPORTED_MODULE_4__/* .attemptOn */ .tJ)(file, `read ${name}`, () => {
        const [descriptor, chunk, gathered] = [
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openSync */ .mH)(file, 'r'),
            Buffer.allocUnsafe(64 * _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .KIB */ .nH),
            new LimitedBytes(name, limit),
        ];
        try {
            for (let length; (length = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .readSync */ .Wf)(descriptor, chunk)) > 0;)
                gathered.write(chunk.subarray(0, length));
            return gathered.bytes;
        }
        finally {
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .closeSync */ .Qt)(descriptor);
        }
    });
}
async function readTextFile(file, settings, signal) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeText */ .g7)(await readWhole(file, settings.name, settings.limit, signal), settings);
}
/** Copies a file to the standard output. */
async function printFile(file, { print }) {
    const chunks = (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openHandle */ .jI)(file)).createReadStream({ highWaterMark: _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6 });
    for await (const chunk of chunks)
        await print?.(chunk);
}


/***/ })

};
;