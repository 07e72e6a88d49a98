"use strict";
exports.id = 3857;
exports.ids = [3857];
exports.modules = {

/***/ 3857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/** A lock lasts as long as the function or file that its guard names. */
const interpret = async (args, tools) => {
    const call = tools.bind(args);
    const { guard } = tools.check(call);
    await tools.perform(call, {
        rules: { isOutsideFunction: !tools.isInFunction },
        defersTo: guard === 'FUNCTION' ? 'function' : guard === 'FILE' ? 'file' : undefined,
    });
};


/***/ })

};
;