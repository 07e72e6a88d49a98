"use strict";
exports.id = 9102;
exports.ids = [9102];
exports.modules = {

/***/ 9102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/** In CMake's archive calls, an empty value is the same as none, as in `FORMAT "${unset}"`. */
const interpret = async (args, tools) => {
    const call = tools.bind(args);
    const inputs = Object.fromEntries(Object.entries(call.inputs).filter(([, value]) => value !== ''));
    await tools.perform({ ...call, inputs });
};


/***/ })

};
;