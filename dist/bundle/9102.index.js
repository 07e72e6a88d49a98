"use strict";
exports.id = 9102;
exports.ids = [9102];
exports.modules = {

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