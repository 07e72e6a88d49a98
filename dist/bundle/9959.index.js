"use strict";
exports.id = 9959;
exports.ids = [9959];
exports.modules = {

/***/ 77872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HK: () => (/* binding */ sharedTransferOptions),
/* harmony export */   Hd: () => (/* binding */ DEFAULT_TOOLS_FILE),
/* harmony export */   jN: () => (/* binding */ ENTRY_INPUTS),
/* harmony export */   lH: () => (/* binding */ TOOL_NAME),
/* harmony export */   tG: () => (/* binding */ CREDENTIALS)
/* harmony export */ });
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37142);
/* harmony import */ var _options_download_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44732);
/* harmony import */ var _options_transfer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67271);



const CREDENTIALS = ['token', 'userpwd', 'httpheader'];
function withoutCredentials(table) {
    const kept = Object.entries(table).filter(([name]) => !CREDENTIALS.some((credential) => credential === name));
    // Object.entries forgets which type belongs to which key.
    return Object.fromEntries(kept);
}
/** A login that is given to a whole step would go to the host of every tool. */
const sharedTransferOptions = withoutCredentials(_options_transfer_js__WEBPACK_IMPORTED_MODULE_1__/* .transferOptions */ .Uh);
/** By key, each with its name among download's options. */
const ENTRY_INPUTS = new Map(Object.entries(withoutCredentials(_options_download_js__WEBPACK_IMPORTED_MODULE_0__/* .downloadOptions */ .Zy)).map(([name, option]) => [(0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(name), { name, option }]));
const DEFAULT_TOOLS_FILE = 'filestep.yml';
/** It becomes the name of a folder on every system. */
const TOOL_NAME = /^[A-Za-z\d](?:[\w.+-]{0,98}[\w+-])?$/;


/***/ }),

/***/ 69959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pin: () => (/* binding */ pin),
/* harmony export */   setup: () => (/* binding */ setup)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85840);
/* harmony import */ var _engines_tools_platforms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63648);
/* harmony import */ var _options_download_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44732);
/* harmony import */ var _options_transfer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67271);
/* harmony import */ var _options_unpack_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69302);
/* harmony import */ var _entry_options_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77872);









const platformName = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionKind */ .Kn)({
    shape: 'single',
    form: _engines_tools_platforms_js__WEBPACK_IMPORTED_MODULE_4__/* .PLATFORM_FORM */ .x,
    parse(input) {
        const platform = (0,_engines_tools_platforms_js__WEBPACK_IMPORTED_MODULE_4__/* .platformNamed */ .p5)((0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .parseText */ .r4)(input));
        if (platform === undefined)
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F({ hint: (0,_engines_tools_platforms_js__WEBPACK_IMPORTED_MODULE_4__/* .suggestPlatform */ .eZ)((0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .parseText */ .r4)(input)) });
        return platform;
    },
});
const toolsFile = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({
    help: `File that lists the tools; \`${_entry_options_js__WEBPACK_IMPORTED_MODULE_8__/* .DEFAULT_TOOLS_FILE */ .Hd}\` unless set. The lock is beside it.`,
});
const setup = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'setup',
    summary: "Install a project's tools, verified, and put them on the PATH.",
    details: `Each tool gets a folder of its own, which is replaced whole or not at all. The PATH changes only if all succeed. A
pin comes from \`filestep.lock\` or from the entry, and a lock that is stale for a tool is an error. The inputs for caches
and transfers are defaults for the entries. See [Installing tools](../tools.md).`,
    options: {
        names: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)({ help: 'The tools to install. By default all.' }),
        tools: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)({
            verbatim: true,
            help: 'The list of tools itself, as YAML, in place of `tools-file`. It has no lock.',
        }),
        toolsFile,
        platform: platformName({ help: "Platform to install for. By default this machine's." }),
        destination: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({
            help: 'Directory for the folders of the tools. By default one under `RUNNER_TEMP`, or else `.tools`.',
        }),
        requirePin: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM)({ default: true, help: 'Fail, before any request, unless every tool is pinned.' }),
        token: _options_download_js__WEBPACK_IMPORTED_MODULE_5__/* .tokenOption */ .Pc,
        ..._options_download_js__WEBPACK_IMPORTED_MODULE_5__/* .cacheOptions */ .rT,
        ..._entry_options_js__WEBPACK_IMPORTED_MODULE_8__/* .sharedTransferOptions */ .HK,
    },
    rules: _options_transfer_js__WEBPACK_IMPORTED_MODULE_6__/* .transferRules */ .r$,
    outputs: {
        programs: _options_unpack_js__WEBPACK_IMPORTED_MODULE_7__/* .programsOutput */ .F,
        tools: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.records('A JSON object with the `directory`, `programs`, `hash`, `source`, and if known `version` and `tag`, of each tool.'),
    },
    positionals: ['names'],
    wrapsProgram: true,
    script: [{ signature: [{ rest: 'names' }], variables: { PROGRAMS: 'programs', INSTALLED: 'tools' } }],
    example: { toolsFile: _entry_options_js__WEBPACK_IMPORTED_MODULE_8__/* .DEFAULT_TOOLS_FILE */ .Hd },
    load: () => Promise.all(/* import() */[__webpack_require__.e(6637), __webpack_require__.e(320), __webpack_require__.e(2001), __webpack_require__.e(3880), __webpack_require__.e(7069), __webpack_require__.e(7360), __webpack_require__.e(2248)]).then(__webpack_require__.bind(__webpack_require__, 72248)),
});
const pin = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'pin',
    summary: "Record the digests of a project's tools, for all platforms, in `filestep.lock`.",
    details: `It fetches what is new or has changed, checks an entry's \`checksum-file\` or \`expected-hash\`, and fails if a URL
that was pinned before has other bytes. The lock is replaced whole or not at all. See [Installing tools](../tools.md).`,
    options: {
        names: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)({ help: 'Pin only these tools, and fetch them even if their entries have not changed.' }),
        toolsFile,
        check: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Make no request and write nothing, but fail if the lock is stale.' }),
        token: _options_download_js__WEBPACK_IMPORTED_MODULE_5__/* .tokenOption */ .Pc,
        ..._entry_options_js__WEBPACK_IMPORTED_MODULE_8__/* .sharedTransferOptions */ .HK,
    },
    rules: _options_transfer_js__WEBPACK_IMPORTED_MODULE_6__/* .transferRules */ .r$,
    outputs: {
        path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('Absolute path of the lock.'),
        changed: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.boolean('Whether the lock was written anew.'),
    },
    positionals: ['names'],
    script: [{ signature: [{ rest: 'names' }], variables: { CHANGED: 'changed' } }],
    example: { check: true },
    load: () => Promise.all(/* import() */[__webpack_require__.e(6637), __webpack_require__.e(3880), __webpack_require__.e(7069), __webpack_require__.e(7360), __webpack_require__.e(4621)]).then(__webpack_require__.bind(__webpack_require__, 34621)),
});


/***/ }),

/***/ 63648:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L3: () => (/* binding */ ANY_PLATFORM),
/* harmony export */   eZ: () => (/* binding */ suggestPlatform),
/* harmony export */   g$: () => (/* binding */ ownPlatform),
/* harmony export */   p5: () => (/* binding */ platformNamed),
/* harmony export */   qm: () => (/* binding */ keysFor),
/* harmony export */   x: () => (/* binding */ PLATFORM_FORM)
/* harmony export */ });
/* unused harmony export PLATFORMS */
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);

const SYSTEMS = ['linux', 'macos', 'windows'];
const ARCHITECTURES = ['x64', 'arm64', 'x86', 'arm', 'loong64', 'ppc64', 'riscv64', 's390x'];
/** What Node, Go and uname call them. */
const OTHER_NAMES = new Map([
    ['darwin', 'macos'],
    ['osx', 'macos'],
    ['mac', 'macos'],
    ['win32', 'windows'],
    ['win', 'windows'],
    ['amd64', 'x64'],
    ['x86_64', 'x64'],
    ['aarch64', 'arm64'],
    ['ia32', 'x86'],
]);
/** Stands for all in an entry that has no platforms. */
const ANY_PLATFORM = 'any';
const PLATFORMS = SYSTEMS.flatMap((system) => [system, ...ARCHITECTURES.map((name) => `${system}-${name}`)]);
const PLATFORM_FORM = `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(SYSTEMS, 'or')}, alone or with ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(ARCHITECTURES.map((name) => `-${name}`), 'or')}`;
const inOurWords = (parts) => parts.map((part) => OTHER_NAMES.get(part) ?? part).join('-');
/** Letter case is ignored, so that `${{ runner.os }}-${{ runner.arch }}` serves. */
function platformNamed(name) {
    return PLATFORMS.find((platform) => platform === name.toLowerCase());
}
function suggestPlatform(name) {
    const meant = platformNamed(inOurWords(name.toLowerCase().split('-')));
    return meant && `Did you mean "${meant}"?`;
}
function ownPlatform({ platform, architecture }) {
    return inOurWords([platform, architecture]);
}
/** The keys of an entry that serve a platform, the best first. */
function keysFor(platform) {
    return [platform, platform.replace(/-.*/, ''), ANY_PLATFORM];
}


/***/ })

};
;