"use strict";
exports.id = 7008;
exports.ids = [7008];
exports.modules = {

/***/ 37008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   remove: () => (/* binding */ remove),
/* harmony export */   removeRecurse: () => (/* binding */ removeRecurse)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);


const options = {
    paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ required: true, allowEmpty: true, help: 'What to remove. These are names, not patterns.' }),
};
const remove = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'remove',
    summary: 'Remove files and symbolic links.',
    details: `A path that does not exist is no error, and a directory is left alone. What cannot be removed fails the command
once the rest is gone; in a script it is a warning, because CMake goes on. To remove by pattern, pass the \`paths\` of \`glob\`.`,
    options,
    rules: { failsOnLeftovers: true },
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }], rules: { failsOnLeftovers: false } }],
    example: { paths: ['out/notes.txt'] },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 3424).then(__webpack_require__.bind(__webpack_require__, 23424))).runRemove }),
});
const removeRecurse = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'remove-recurse',
    summary: 'Remove files, and directories with all that they hold.',
    details: `As \`remove\`, but for directories too, read-only ones included. A symbolic link is removed and never entered,
even if it is written \`link/\`. \`dir/.\` empties a directory and keeps it.

The root, the home directory, the working directory, the directory that the step started in, \`GITHUB_WORKSPACE\` and all
directories above these are refused, however they are spelled. All paths are checked before any is removed.`,
    options,
    rules: { failsOnLeftovers: true },
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }], rules: { failsOnLeftovers: false } }],
    example: { paths: ['out'] },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 3424).then(__webpack_require__.bind(__webpack_require__, 23424))).runRemoveRecurse }),
});


/***/ })

};
;