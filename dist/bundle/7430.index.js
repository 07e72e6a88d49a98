"use strict";
exports.id = 7430;
exports.ids = [7430];
exports.modules = {

/***/ 37430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS),
/* harmony export */   returnToCaller: () => (/* binding */ returnToCaller)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28034);
/* harmony import */ var _scopes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94342);
// `block`, and the commands that leave blocks early.



const SCOPES = ['VARIABLES', 'POLICIES'];
const block = (script, statement) => {
    const { given } = (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .sortArguments */ .xR)(script.expand(statement), { SCOPE_FOR: 'many', PROPAGATE: 'many' });
    const { SCOPE_FOR: scopes = SCOPES, PROPAGATE: names = [] } = given;
    const stray = scopes.find((scope) => !SCOPES.includes(scope));
    if (stray !== undefined)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .unexpected */ .os)(stray, SCOPES);
    if (scopes.length === 0)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .usage */ .CI)('VARIABLES or POLICIES after SCOPE_FOR');
    const isScope = scopes.includes('VARIABLES');
    if (!isScope && names.length > 0)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .usage */ .CI)('SCOPE_FOR VARIABLES, without which there is nothing to PROPAGATE');
    script.enter(script.takeBlock(statement), { kind: 'block', isScope }).cleanUps.push(() => (0,_scopes_js__WEBPACK_IMPORTED_MODULE_2__/* .propagate */ .gv)(names, script));
};
/** Leaves all that is inside the innermost loop. A macro is a part of its caller, and a function or file is not. */
function backToLoop(name, args, script) {
    if (args.length > 0)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .usage */ .CI)(`${name}() without arguments`);
    const loop = script.frames.findLast(({ kind }) => kind !== 'block' && kind !== 'macro');
    if (loop?.kind !== 'loop')
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('SCRIPT_SYNTAX', `${name}() is outside foreach() and while()`);
    while (script.frame !== loop)
        script.leave();
    return loop;
}
const breakLoop = (args, script) => {
    backToLoop('break', args, script);
    script.leave();
};
const continueLoop = (args, script) => {
    const loop = backToLoop('continue', args, script);
    loop.next = loop.end;
};
const returnToCaller = ([keyword = 'PROPAGATE', ...names], script) => {
    if (keyword !== 'PROPAGATE')
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .usage */ .CI)('return([PROPAGATE <variable>...])');
    for (let isLast = false; !isLast; script.leave()) {
        const { kind, isScope } = script.frame;
        isLast = kind === 'function' || kind === 'file';
        if (isScope || isLast)
            (0,_scopes_js__WEBPACK_IMPORTED_MODULE_2__/* .propagate */ .gv)(names, script);
    }
};
const HANDLERS = { block, ...(0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .handlersOf */ .Jq)({ break: breakLoop, continue: continueLoop, return: returnToCaller }) };


/***/ })

};
;