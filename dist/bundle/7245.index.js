"use strict";
exports.id = 7245;
exports.ids = [7245];
exports.modules = {

/***/ 7245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAppend: () => (/* binding */ runAppend),
  runWrite: () => (/* binding */ runWrite)
});

// EXTERNAL MODULE: ./fs/locate.js
var locate = __webpack_require__(5114);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(643);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/bytes.js
var core_bytes = __webpack_require__(3501);
// EXTERNAL MODULE: ./core/system-calls.js
var system_calls = __webpack_require__(4261);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
;// CONCATENATED MODULE: ./fs/write-in-place.js
// Writes into the file that is there, so that its hard links, owner and mode stay. A full disk loses nothing.





const OWNER_WRITE = 0o200;
/** A read-only file is made writable just long enough to open it, as CMake does. */
function write_in_place_open(file, flags, old) {
    if (!old?.isFile() || old.mode & OWNER_WRITE)
        return external_node_fs_default().openSync(file, flags);
    external_node_fs_default().chmodSync(file, old.mode | OWNER_WRITE);
    try {
        return external_node_fs_default().openSync(file, flags);
    }
    finally {
        external_node_fs_default().chmodSync(file, old.mode);
    }
}
function replaceContent(descriptor, bytes, oldSize) {
    // What needs new space goes first, while the old content is still whole.
    (0,system_calls/* writeAt */.H)(descriptor, bytes.subarray(oldSize), oldSize);
    (0,system_calls/* writeAt */.H)(descriptor, bytes.subarray(0, oldSize), 0);
    external_node_fs_default().ftruncateSync(descriptor, bytes.length);
}
function writeInPlace(name, bytes, mode) {
    const file = (0,core_bytes/* systemPath */.BX)(name);
    (0,system_errors/* attempt */.CD)(`write "${name}"`, () => {
        const old = external_node_fs_default().statSync(file, { throwIfNoEntry: false });
        if (!old)
            external_node_fs_default().mkdirSync((0,core_bytes/* systemPath */.BX)(external_node_path_default().dirname(name)), { recursive: true });
        const { O_WRONLY, O_CREAT, O_APPEND } = (external_node_fs_default()).constants;
        const descriptor = write_in_place_open(file, O_WRONLY | O_CREAT | (mode === 'append' ? O_APPEND : 0), old);
        try {
            if (mode === 'replace' && old?.isFile())
                replaceContent(descriptor, bytes, old.size);
            else
                (0,system_calls/* writeAt */.H)(descriptor, bytes, null);
        }
        catch (error) {
            if (!old)
                external_node_fs_default().unlinkSync(external_node_fs_default().realpathSync(file));
            else if (old.isFile())
                external_node_fs_default().truncateSync(file, old.size);
            throw error;
        }
        finally {
            external_node_fs_default().closeSync(descriptor);
        }
    });
}

// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
;// CONCATENATED MODULE: ./commands/writing/content-bytes.js



const DEFAULT_WIDTH = 4;
/** Buffer.from would silently stop at the first bad character. The content is not quoted: it is often a key. */
function decode(content, encoding) {
    const compact = content.replace(/\s+/g, '');
    const digits = encoding === 'hex' ? compact.replace(/^0x/i, '') : compact.replace(/={1,2}$/, '');
    const stray = digits.search(encoding === 'hex' ? /[^\da-f]/i : /[^\w+/-]/);
    const isCut = encoding === 'hex' ? digits.length % 2 === 1 : digits.length % 4 === 1;
    if (stray < 0 && !isCut)
        return Buffer.from(digits, encoding);
    const reason = stray >= 0 ? `character ${stray + 1} is not one of its digits` : 'it ends in the middle of a byte';
    throw new errors/* FileStepError */.fV('INVALID_OPTION', `content is not ${encoding}: ${reason}`);
}
function integerBytes(value, width, isLittleEndian) {
    const bits = 8 * width;
    const [lowest, highest] = [-(1n << BigInt(bits - 1)), (1n << BigInt(bits)) - 1n];
    if (value < lowest || value > highest) {
        throw new errors/* FileStepError */.fV('INVALID_OPTION', `integer ${value} does not fit in ${(0,format/* countOf */.pq)(width, 'byte')}: expected ${lowest} to ${highest}`);
    }
    const bytes = Buffer.from(BigInt.asUintN(bits, value)
        .toString(16)
        .padStart(2 * width, '0'), 'hex');
    return isLittleEndian ? bytes.reverse() : bytes;
}
/** The bytes that the options of `write` or `append` describe. */
function contentBytes({ content, contentEncoding, integer, width, byteOrder }) {
    if (integer !== undefined) {
        if (content !== undefined || contentEncoding !== undefined) {
            throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', 'both content and an integer are given', {
                hint: 'Write one, then append the other.',
            });
        }
        return integerBytes(integer, width ?? DEFAULT_WIDTH, byteOrder?.startsWith('little') ?? false);
    }
    if (width !== undefined || byteOrder !== undefined) {
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'integer is required when a width or a byte order is given');
    }
    return contentEncoding ? decode(content ?? '', contentEncoding) : (0,core_bytes/* bytesFromText */.FJ)(content ?? '');
}

;// CONCATENATED MODULE: ./commands/writing/write.js



function store(options, context, mode) {
    const path = (0,locate/* locate */.x)(options.path, context);
    writeInPlace(path, contentBytes(options), mode);
    return { path };
}
function runWrite(options, context) {
    return store(options, context, 'replace');
}
function runAppend(options, context) {
    return store(options, context, 'append');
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