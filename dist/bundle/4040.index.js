"use strict";
exports.id = 4040;
exports.ids = [4040];
exports.modules = {

/***/ 74040:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runProgram: () => (/* binding */ runProgram),
  warnIfPointless: () => (/* binding */ warnIfPointless)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/environment.js
var system_environment = __webpack_require__(4005);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
;// CONCATENATED MODULE: ./system/program-start.js
// Windows starts only .exe and .com files by itself. A batch file, as `npm` is there, needs cmd.exe.





const EXTENSIONS = ['.com', '.exe', '.bat', '.cmd'];
function findProgram(name, surroundings) {
    const onPath = /[\\/:]/.test(name) ? [] : ((0,system_environment/* variableValue */.eV)('PATH', surroundings)?.split(';') ?? []);
    const endings = EXTENSIONS.includes(external_node_path_default().extname(name).toLowerCase()) ? [''] : EXTENSIONS;
    return ['', ...onPath]
        .flatMap((entry) => endings.map((ending) => external_node_path_default().resolve(surroundings.directory, entry.replaceAll('"', ''), name + ending)))
        .find((file) => (0,calls/* existsSync */.mN)(file));
}
/** Inside quotes cmd.exe leaves all alone but these, and it has no way to escape them that a batch file does not undo. */
function quotedForCmd(word, name) {
    if (/["%\r\n]/.test(word)) {
        const problem = 'cmd.exe would read the quote, percent sign or line break in an argument';
        const hint = 'Pass that value in an environment variable, or name the .exe file itself.';
        throw new errors/* FileStepError */.fV('UNSUPPORTED', `cannot run the batch file ${(0,format/* quote */.hD)(name)}: ${problem}`, { hint });
    }
    return /^[\w./\\:@+-]+$/.test(word) ? word : `"${word.replace(/\\+$/, '$&$&')}"`;
}
function programStart(name, args, surroundings) {
    const file = surroundings.platform === 'win32' ? findProgram(name, surroundings) : undefined;
    if (file === undefined || !/\.(?:bat|cmd)$/i.test(file))
        return { file: name, args, isVerbatim: false };
    const line = [file, ...args].map((word) => quotedForCmd(word, name)).join(' ');
    return {
        file: (0,system_environment/* variableValue */.eV)('ComSpec', surroundings) ?? 'cmd.exe',
        args: ['/d', '/v:off', '/s', '/c', `"${line}"`],
        isVerbatim: true,
    };
}

// EXTERNAL MODULE: ./frontends/host/signals.js
var signals = __webpack_require__(56628);
;// CONCATENATED MODULE: ./frontends/cli/program.js
// The program after `--`.





/** Runs it on our own streams with `directories` first on its PATH, passes signals on, and resolves to its exit code. */
function runProgram([name = '', ...args], directories, context) {
    const environment = (0,system_environment/* withPath */.iD)(directories, context);
    const start = programStart(name, args, { ...context, environment });
    return new Promise((resolve, reject) => {
        const child = (0,external_node_child_process_.spawn)(start.file, start.args, {
            cwd: context.directory,
            env: environment,
            stdio: 'inherit',
            windowsVerbatimArguments: start.isVerbatim,
        });
        for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
            process.on(signal, () => child.kill(signal));
        child.on('error', (error) => reject((0,system_errors/* toFileStepError */.Gl)(error, `run "${name}"`)));
        child.on('exit', (code, signal) => resolve(code ?? (0,signals/* exitCodeOfSignal */.f)(signal ?? '')));
    });
}
/** For a call with no program: someone who expects the lock to outlast this process would go on unprotected. */
function warnIfPointless({ command, values: { release, guard } }, log) {
    if (!('guard' in command.options) || release === true || guard === 'JOB')
        return;
    log.warning('the lock ends now, with this process. Add "-- PROGRAM..." or, in GitHub Actions, "--guard job".');
}


/***/ }),

/***/ 4005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cG: () => (/* binding */ variableName),
/* harmony export */   eV: () => (/* binding */ variableValue),
/* harmony export */   iD: () => (/* binding */ withPath)
/* harmony export */ });
/** The spelling under which a variable is, or would be, stored. */
function variableName(name, { environment, platform }) {
    if (platform !== 'win32')
        return name;
    return Object.keys(environment).find((known) => known.toUpperCase() === name.toUpperCase()) ?? name;
}
function variableValue(name, holder) {
    const stored = variableName(name, holder);
    return Object.hasOwn(holder.environment, stored) ? holder.environment[stored] : undefined;
}
/** A copy with these directories first on the PATH. */
function withPath(directories, holder) {
    if (directories.length === 0)
        return holder.environment;
    const entries = [...directories, variableValue('PATH', holder)].filter(Boolean);
    return {
        ...holder.environment,
        [variableName('PATH', holder)]: entries.join(holder.platform === 'win32' ? ';' : ':'),
    };
}


/***/ })

};
;