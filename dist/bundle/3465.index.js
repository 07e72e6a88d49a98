"use strict";
exports.id = 3465;
exports.ids = [3465];
exports.modules = {

/***/ 73465:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37142);
/* harmony import */ var _core_operation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99531);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _strings_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16129);




const HIGHEST_GROUP = 9;
const POSITIONALS = 2;
const SCRIPT_ENCODING = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['UTF-8', 'UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE'], { help: '' });
const KEYWORDS = new Map(Object.entries(_strings_command_js__WEBPACK_IMPORTED_MODULE_2__.strings.options)
    .filter(([name]) => name !== 'path')
    .map(([name, { shape }]) => [(0,_core_names_js__WEBPACK_IMPORTED_MODULE_3__/* .keywordCase */ .Qv)(name), shape]));
/** CMake passes over a keyword that has no value, as in `LIMIT_COUNT ${unset}`. */
function withoutBareKeywords(args) {
    return args.filter((word, index) => {
        const next = args[index + 1];
        return index < POSITIONALS || KEYWORDS.get(word) !== 'single' || (next !== undefined && !KEYWORDS.has(next));
    });
}
function listOf(value) {
    return Array.isArray(value) ? value.map(String) : [];
}
function storeMatches(matches, tools) {
    const groups = matches.slice(0, HIGHEST_GROUP + 1);
    const oldCount = Number(tools.context.variables.get('CMAKE_MATCH_COUNT'));
    for (let group = 0; group <= HIGHEST_GROUP; group += 1) {
        const name = `CMAKE_MATCH_${group}`;
        const isStale = group <= oldCount && tools.context.variables.has(name);
        if (group < groups.length || isStale)
            tools.set(name, groups[group] ?? '');
    }
    const highest = groups.findLastIndex((text) => text !== '');
    tools.set('CMAKE_MATCH_COUNT', highest < 0 ? '' : String(highest));
}
const interpret = async (args, tools) => {
    const call = tools.bind(withoutBareKeywords(args));
    (0,_core_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .parseOption */ .Z)('ENCODING', SCRIPT_ENCODING, call.inputs.encoding, 'cmake');
    const outputs = await tools.perform({ ...call, variables: {} });
    const [items, matches] = [listOf(outputs.strings), listOf(outputs.matches)];
    if (matches.length > 0)
        storeMatches(matches, tools);
    tools.set(call.variables.strings ?? '', items, items.map((item) => item.replaceAll(';', '\\;')).join(';'));
};


/***/ })

};
;