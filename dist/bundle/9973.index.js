"use strict";
exports.id = 9973;
exports.ids = [9973];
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

/***/ 9973:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1740);
/* harmony import */ var _fs_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4422);
/* harmony import */ var _locate_named_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(657);



function run({ path }, context) {
    const link = (0,_locate_named_js__WEBPACK_IMPORTED_MODULE_2__/* .locateNamed */ .u)(path, context);
    if ((0,_fs_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .existingEntry */ .WO)(link, `read the link "${path}"`).type === 'symlink')
        return { target: (0,_fs_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .readLink */ .XF)(link) };
    const hint = path.endsWith('/') ? 'A final slash names what a link points to.' : 'real-path takes any path.';
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NOT_SYMLINK', `"${path}" is not a symbolic link`, { hint });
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


/***/ })

};
;