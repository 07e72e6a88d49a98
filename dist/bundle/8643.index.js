"use strict";
exports.id = 8643;
exports.ids = [8643,9102];
exports.modules = {

/***/ 58643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6584);
/* harmony import */ var _system_list_directory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12380);
/* harmony import */ var _empty_values_script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59102);



/** CMake has no layout keywords, so among paths or patterns a file that is called CHECKSUMS has to stay a file. */
const interpret = async (args, tools) => {
    const isFile = (word) => {
        const index = args.lastIndexOf('WORKING_DIRECTORY');
        const directory = tools.context.resolvePath((index >= 0 && args[index + 1]) || '.').place;
        // The listing tells FILES from files where the system does not.
        return !!(0,_system_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .entryAt */ ._f)((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .childPath */ .cm)(directory, word)) && (0,_system_list_directory_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(directory).includes(word);
    };
    await tools.perform((0,_empty_values_script_js__WEBPACK_IMPORTED_MODULE_2__.withoutEmptyValues)(tools.bind(args, isFile)));
};


/***/ }),

/***/ 59102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret),
/* harmony export */   withoutEmptyValues: () => (/* binding */ withoutEmptyValues)
/* harmony export */ });
/** In CMake's archive calls, an empty value is the same as none, as in `FORMAT "${unset}"`. */
function withoutEmptyValues(call) {
    return { ...call, inputs: Object.fromEntries(Object.entries(call.inputs).filter(([, value]) => value !== '')) };
}
/** For ARCHIVE_EXTRACT. An archive may hold an entry called BIN, so among the patterns that word is one of them. */
const interpret = async (args, tools) => {
    const isPattern = (word, list) => {
        tools.context.log.warning(`${word} is taken for one of the ${list}. As a keyword, it has to stand before ${list}.`);
        return true;
    };
    await tools.perform(withoutEmptyValues(tools.bind(args, isPattern)));
};


/***/ })

};
;