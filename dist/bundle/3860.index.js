"use strict";
exports.id = 3860;
exports.ids = [3860];
exports.modules = {

/***/ 73860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   payloadOf: () => (/* binding */ payloadOf)
/* harmony export */ });
/* harmony import */ var _archive_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1258);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69236);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72836);



const LEAD_LENGTH = 96;
/** That of a header's start, and of each record in its index. */
const RECORD_LENGTH = 16;
function headerEnd(file, at) {
    const start = (0,_archive_file_js__WEBPACK_IMPORTED_MODULE_0__/* .readRange */ .qX)(file, at, RECORD_LENGTH);
    if (!(0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .startsWith */ .w1)(start, '8eade801'))
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_2__/* .damaged */ .qM)('a header of the rpm package is malformed');
    return at + RECORD_LENGTH * (1 + start.readUInt32BE(8)) + start.readUInt32BE(12);
}
/** The files of a package. They follow a header of signatures, padded to 8 bytes, and one that describes the package. */
function payloadOf(file) {
    const payload = (0,_archive_file_js__WEBPACK_IMPORTED_MODULE_0__/* .slice */ .di)(file, headerEnd(file, 8 * Math.ceil(headerEnd(file, LEAD_LENGTH) / 8)));
    if (payload.length === 0)
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_2__/* .cutShort */ .VV)();
    return payload;
}


/***/ })

};
;