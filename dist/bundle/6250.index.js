"use strict";
exports.id = 6250;
exports.ids = [6250];
exports.modules = {

/***/ 96250:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readAr: () => (/* binding */ readAr)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96107);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69236);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30141);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72836);
// The archive of static libraries and Debian packages, with the long names of GNU, Microsoft and BSD.





const SIGNATURE_LENGTH = 8;
const HEADER_LENGTH = 60;
/** Name, time, owner and group, mode, size. */
const HEADER = /^(.{16})([-\d ]{12}).{12}([0-7 ]{8})(?= *\d+ *`)([\d ]{10})`\n$/s;
/** Indexes for the linker, which are no members. */
const SYMBOL_TABLE = /^\/(?:SYM64\/|<\w+>\/)?$/;
const LONGEST_NAME_TABLE = 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
const malformed = () => (0,_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)('the header of an ar member is malformed');
const numberIn = (field, radix) => /\d/.test(field) ? parseInt(field, radix) : undefined;
async function storedName(field, size, table, stream) {
    const [, offset, length] = /^(?:\/(\d+)|#1\/(\d+))$/.exec(field) ?? [];
    if (length !== undefined) {
        if (Number(length) > Math.min(size, _entry_js__WEBPACK_IMPORTED_MODULE_3__/* .LONGEST_NAME */ .B6))
            throw malformed();
        return (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .untilZero */ .bR)(await stream.read(Number(length)));
    }
    if (offset === undefined)
        return Buffer.from(field.replace(/\/$/, ''), 'latin1');
    const end = table.indexOf('\n', Number(offset));
    const line = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .untilZero */ .bR)(table.subarray(Number(offset), end < 0 ? undefined : end));
    if (line.length > _entry_js__WEBPACK_IMPORTED_MODULE_3__/* .LONGEST_NAME */ .B6)
        throw malformed();
    return line.toString('latin1').endsWith('/') ? line.subarray(0, -1) : line;
}
async function* readAr(stream, { decodeName = _system_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4 }) {
    await stream.pass(SIGNATURE_LENGTH);
    let table = Buffer.alloc(0);
    // The format has no end marker, but it is known what a Debian package has to hold.
    let isDataDue = false;
    while ((await stream.peek(1)).length > 0) {
        const isFirst = stream.position === SIGNATURE_LENGTH;
        const [, padded, time = '', mode = '', length] = HEADER.exec((await stream.read(HEADER_LENGTH)).toString('latin1')) ?? [];
        if (padded === undefined)
            throw malformed();
        const [field, stored] = [padded.replace(/ +$/, ''), Number(length)];
        const end = stream.position + stored;
        if (field === '//') {
            if (stored > LONGEST_NAME_TABLE)
                throw malformed();
            table = await stream.read(stored);
        }
        else if (!SYMBOL_TABLE.test(field)) {
            const name = decodeName(await storedName(field, stored, table, stream));
            if (name === '')
                throw malformed();
            isDataDue = isFirst ? name === 'debian-binary' : isDataDue && !name.startsWith('data.');
            const size = end - stream.position;
            const read = (sink) => stream.pass(size, sink);
            yield { name, type: 'file', mode: numberIn(mode, 8) || undefined, mtime: numberIn(time, 10), size, read };
        }
        await stream.pass(end - stream.position);
        // Some programs do not pad the last member.
        await stream.skip(stored % 2);
    }
    if (isDataDue)
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .cutShort */ .VV)();
}


/***/ })

};
;