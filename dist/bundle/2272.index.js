"use strict";
exports.id = 2272;
exports.ids = [2272,5976];
exports.modules = {

/***/ 41225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main),
  post: () => (/* binding */ post)
});

// EXTERNAL MODULE: ../node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(75360);
// EXTERNAL MODULE: ./commands/lookup.js + 1 modules
var lookup = __webpack_require__(8829);
// EXTERNAL MODULE: ./core/names.js
var names = __webpack_require__(37142);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./frontends/host/execute.js
var execute = __webpack_require__(77638);
// EXTERNAL MODULE: ./frontends/host/memory.js
var memory = __webpack_require__(63354);
// EXTERNAL MODULE: ./frontends/host/prepare.js
var prepare = __webpack_require__(98990);
// EXTERNAL MODULE: ./frontends/host/session.js + 1 modules
var session = __webpack_require__(46798);
// EXTERNAL MODULE: ./frontends/host/signals.js
var signals = __webpack_require__(56628);
// EXTERNAL MODULE: ./system/list-text.js
var list_text = __webpack_require__(75976);
// EXTERNAL MODULE: ./core/options.js
var options = __webpack_require__(63024);
// EXTERNAL MODULE: ./frontends/host/outputs-file.js
var outputs_file = __webpack_require__(60510);
;// CONCATENATED MODULE: ./frontends/action/step-inputs.js


/** The inputs that the Action itself reads, beside those of the command or script. */
const STEP_INPUTS = {
    command: (0,options/* text */.Qq)({
        help: 'The command to run, such as `download`. Set exactly one of `command`, `script` and `script-file`.',
    }),
    outputsFile: outputs_file/* OUTPUTS_FILE */.O4,
    summary: (0,options/* boolean */.zM)({ default: true, help: 'Add downloads, archives and keys to the step summary.' }),
};
/** The `default:` of the inputs that have `warnsIfEmpty`. The runner gives it only to those that a step leaves out. */
const LEFT_OUT = '(not set)';
/** Once a step has set this variable of the job, post steps run. */
const POST_STEP_VARIABLE = 'FILESTEP_POST_STEP';

;// CONCATENATED MODULE: ./frontends/action/after-job.js
// The operations that a step leaves for its post step, carried there as the step's state.



const STATE_NAME = 'pending';
function pendingSaver() {
    const pending = [];
    return (command, inputs) => {
        pending.unshift({ command, inputs });
        core/* saveState */.LZ(STATE_NAME, pending);
        // For a post step the runner evaluates `with:` again, which can fail. `post-if` sees variables, but no state.
        core/* exportVariable */.dN(POST_STEP_VARIABLE, 'true');
    };
}
function isPending(value) {
    return typeof value === 'object' && value !== null && 'command' in value && 'inputs' in value;
}
/** The latest first. */
function loadPending() {
    const saved = (0,list_text.parseJson)(core/* getState */.Gu(STATE_NAME));
    return Array.isArray(saved) ? saved.filter(isPending) : [];
}

// EXTERNAL MODULE: ./core/command.js
var core_command = __webpack_require__(32699);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/operation.js
var core_operation = __webpack_require__(99531);
// EXTERNAL MODULE: ./frontends/script/command.js
var command = __webpack_require__(99057);
;// CONCATENATED MODULE: ./frontends/action/inputs.js
// Parses the step's `INPUT_*` variables into an operation.












const MODES = ['command', 'script', 'script-file'];
/** The runner passes every declared input, an unset one as empty text. */
function givenInputNames({ environment }) {
    return Object.keys(environment)
        .filter((name) => name.startsWith('INPUT_') && ![undefined, '', LEFT_OUT].includes(environment[name]?.trim()))
        .map((name) => name.slice('INPUT_'.length).toLowerCase());
}
function readInput(name, { verbatim, shape }) {
    const written = core/* getInput */.V4((0,names/* kebabCase */.kW)(name), { trimWhitespace: !verbatim });
    const value = verbatim === 'line' ? written.replace(/^[\r\n]+|[\r\n]+$/g, '') : written;
    if (value === '' || value === LEFT_OUT)
        return undefined;
    return shape === 'list' ? (0,list_text.parseListText)(value, (0,names/* kebabCase */.kW)(name)) : value;
}
function chooseCommand(given) {
    const modes = MODES.filter((mode) => given.includes(mode));
    const hint = `Set exactly one of ${(0,format/* joinWords */.yZ)(MODES, 'and')}.`;
    if (modes.length > 1)
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', `${(0,format/* joinWords */.yZ)(modes, 'and')} are set together`, { hint });
    if (modes.length === 0) {
        const slip = given.map((name) => (0,names/* suggest */.ZA)(name, MODES)).find(Boolean);
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'the step does not say what to do', {
            hint: slip ? `${hint} ${slip}` : hint,
        });
    }
    return modes[0] === 'command' ? (0,lookup/* loadCommand */.yV)(core/* getInput */.V4('command')) : command/* scriptCommand */.r;
}
/** A variable of the job that starts with `INPUT_` cannot be told from an input. */
async function strayInput(name, command, known, { environment }) {
    const error = await (0,lookup/* foreignOption */.Q4)(name, command, known);
    if ((await (0,lookup/* commandsTaking */.tn)(name)).length > 0)
        return error;
    const variable = Object.keys(environment).find((key) => key.toLowerCase() === `input_${name}`);
    const wayOut = `If it is not under "with:", it is your variable ${variable}: rename that, or set it to '' in the "env:" of this step.`;
    return error.with({ message: `${error.message}, from the variable ${variable}`, hint: `${error.hint}\n${wayOut}` });
}
function warnOfEmptyInputs(options, inputs, { environment, log }) {
    const entries = Object.entries(options);
    const averted = entries.filter(([name]) => inputs[name] !== undefined).map(([, option]) => option.warnsIfEmpty);
    for (const [name, { warnsIfEmpty }] of entries) {
        const isEmpty = environment[`INPUT_${(0,names/* kebabCase */.kW)(name).toUpperCase()}`]?.trim() === '';
        if (!warnsIfEmpty || !isEmpty || averted.includes(warnsIfEmpty))
            continue;
        log.warning(`${(0,names/* kebabCase */.kW)(name)} is set but empty, so ${warnsIfEmpty}. Check its expression, or leave the input out.`);
    }
}
async function readStep(context) {
    const given = givenInputNames(context);
    const command = await chooseCommand(given);
    const options = (0,core_command/* allOptions */.AM)(command);
    const known = [...Object.keys(options), ...Object.keys(STEP_INPUTS)].map(names/* kebabCase */.kW);
    const foreign = given.find((name) => !known.includes(name));
    if (foreign !== undefined)
        throw await strayInput(foreign, command, known, context);
    const inputs = Object.fromEntries(Object.entries(options).map(([name, option]) => [name, readInput(name, option)]));
    warnOfEmptyInputs(options, inputs, context);
    const operation = (0,prepare/* prepareOperation */.R)(command, inputs, { spell: names/* kebabCase */.kW }, context);
    return {
        operation,
        outputsFile: (0,outputs_file/* resultFile */.Cp)('outputs-file', readInput('outputsFile', STEP_INPUTS.outputsFile), operation, context),
        summary: (0,core_operation/* parseOption */.Z)('summary', STEP_INPUTS.summary, readInput('summary', STEP_INPUTS.summary)) ?? true,
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./frontends/host/harmless-text.js
var harmless_text = __webpack_require__(6604);
// EXTERNAL MODULE: ./frontends/host/stack.js
var stack = __webpack_require__(71393);
;// CONCATENATED MODULE: ./frontends/action/log.js





/** GitHub shows an annotation in a file only if it is named from the root of the repository. */
function annotationAt(location) {
    if (location?.file === undefined)
        return {};
    const file = external_node_path_default().relative(process.env.GITHUB_WORKSPACE ?? '.', location.file).replaceAll((external_node_path_default()).sep, '/');
    return { file: (0,harmless_text/* harmlessText */.f)(file), startLine: location.line, startColumn: location.column };
}
const LONGEST_UNFOLDED = 10;
function group(title, lines) {
    core/* startGroup */.Oh((0,harmless_text/* harmlessText */.f)(title));
    if (lines.length > 0)
        core/* info */.pq((0,harmless_text/* harmlessText */.f)(lines.join('\n')));
    core/* endGroup */.N4();
}
const actionLog = {
    debug(message) {
        if (core/* isDebug */._o())
            core/* debug */.Yz((0,harmless_text/* harmlessText */.f)(message));
    },
    info(message) {
        const [title = '', ...rest] = message.split('\n');
        if (rest.length > LONGEST_UNFOLDED)
            group(title, rest);
        else
            core/* info */.pq((0,harmless_text/* harmlessText */.f)(message));
    },
    warning: (message, location) => core/* warning */.$e((0,harmless_text/* harmlessText */.f)(message), annotationAt(location)),
    group,
    mask: (secret) => core/* setSecret */.Pq(secret),
};
function failStep(error) {
    core/* error */.z3((0,harmless_text/* harmlessText */.f)((0,errors/* formatError */.Wk)(error)), { title: `filestep: ${error.code}`, ...annotationAt(error.location) });
    actionLog.debug((0,stack/* stackOf */.U)(error));
    process.exitCode = core/* ExitCode */.yU.Failure;
}

// EXTERNAL MODULE: ./core/outputs.js
var core_outputs = __webpack_require__(85840);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
;// CONCATENATED MODULE: ./frontends/action/outputs.js






/** GitHub allows a job 1 MB of outputs. */
const OUTPUT_LIMIT = 1_000_000;
// Linux holds a variable to 128 KiB with its name.
const INPUT_LIMIT = 128_000;
// In the runner's file these would end the name, and let the rest pass as other outputs.
const UNUSABLE_NAME = /^$|[=\r\n]|<</;
function setOutput(name, text, log) {
    if (UNUSABLE_NAME.test(name))
        return log.warning(`${(0,format/* quote */.hD)(name)} cannot be the name of a step output.`);
    if ((0,bytes/* hasRawBytes */.Cb)(text))
        log.warning(`The output ${(0,format/* quote */.hD)(name)} is not UTF-8, so some of its bytes are replaced.`);
    core/* setOutput */.uH(name, text);
}
/** Sets every output that fits. One that does not is never cut: it is an error, unless `outputs-file` holds it. */
async function publishOutputs({ operation, outputsFile }, values, context) {
    const [{ command }, { log, incidentalOutputs }] = [operation, context];
    const outputs = (0,outputs_file/* nameOutputs */.qQ)(command, values);
    if (outputsFile !== undefined)
        await (0,outputs_file/* writeResultFile */.tH)(outputsFile, (0,outputs_file/* outputsAsJson */.Lk)(outputs));
    const isIncidental = (name) => command.outputs[name]?.incidental ?? incidentalOutputs.has(name);
    const oversized = new Map();
    for (const [name, value] of (0,outputs_file/* inOrderOfRank */.lM)(outputs, (name) => name.toUpperCase(), context)) {
        const text = (0,core_outputs/* outputText */.j)(value);
        const size = Buffer.byteLength(text);
        if (size > OUTPUT_LIMIT)
            oversized.set(name, size);
        else
            setOutput(name, text, log);
        if (size > INPUT_LIMIT && size <= OUTPUT_LIMIT && outputsFile === undefined) {
            const wayOut = `set outputs-file${Array.isArray(value) ? ', and give that file to paths-from' : ''}`;
            log.info(`The output ${(0,format/* quote */.hD)(name)} has ${(0,format/* formatSize */.Xq)(size)}. On Linux no step starts with an input or variable over 128 KiB. To pass it on, ${wayOut}.`);
        }
    }
    if (oversized.size === 0)
        return;
    const listed = [...oversized].map(([name, size]) => `${(0,format/* quote */.hD)(name)} (${(0,format/* formatSize */.Xq)(size)})`).join(', ');
    const problem = `too large for a step output of ${(0,format/* formatNumber */.ZV)(OUTPUT_LIMIT)} bytes: ${listed}`;
    if (outputsFile !== undefined)
        return log.info(`Only in ${outputsFile.name}, being ${problem}`);
    const advice = 'Set outputs-file to receive all outputs as JSON.';
    if ([...oversized.keys()].every(isIncidental)) {
        return log.warning(`Not set, being ${problem}. ${advice}`);
    }
    const hint = `The work itself was done. ${advice} A script can also unset() a variable that later steps do not need.`;
    throw new errors/* FileStepError */.fV('OUTPUT_TOO_LARGE', problem, { hint, command: command.name });
}

;// CONCATENATED MODULE: ./frontends/action/summary.js



// With these caps a summary stays far below the 1 MiB at which GitHub drops it.
const MOST_ROWS = 50;
const LONGEST_CELL = 200;
const HEADINGS = ['What', 'Size', 'Digest', 'From', 'Time'];
/** As HTML, in which Markdown is not read as long as no line break ends the block. */
function cell(text = '') {
    const shown = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}...` : text;
    return shown.replace(/\p{Cc}/gu, ' ').replace(/[&<>"'`|[\]\\*]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function tableRow({ command, subject, size, digest, source, milliseconds }) {
    return [
        `${cell(command)} <code>${cell(subject)}</code>`,
        size === undefined ? '' : (0,format/* formatSize */.Xq)(size),
        digest === undefined ? '' : `<code>${cell(digest)}</code>`,
        cell(source),
        (0,format/* formatDuration */.a3)(milliseconds),
    ];
}
/** A summary is a courtesy, so failing to write it does not fail the step. */
async function writeSummary(reports, log) {
    if (reports.length === 0 || !process.env.GITHUB_STEP_SUMMARY)
        return;
    core/* summary */.z.addTable([
        HEADINGS.map((data) => ({ data, header: true })),
        ...reports.slice(0, MOST_ROWS).map(tableRow),
    ]);
    if (reports.length > MOST_ROWS)
        core/* summary */.z.addRaw(`<p>${(0,format/* countOf */.pq)(reports.length - MOST_ROWS, 'more row')} not shown.</p>`, true);
    await core/* summary */.z
        .write()
        .catch((error) => log.warning(`cannot write the step summary: ${(0,system_errors/* messageOf */.bD)(error)}`));
}

;// CONCATENATED MODULE: ./frontends/action/main.js














function actionHost({ signal }) {
    return { log: actionLog, signal, environment: process.env, addPath: core/* addPath */.fM };
}
async function runAndReport(host, work) {
    await (0,session/* inSession */.C)(host, work).catch((error) => failStep((0,system_errors/* toFileStepError */.Gl)(error)));
}
/** With continue-on-error, later steps can still read `result` and whatever else is known. */
async function publishFailure(step, error, context) {
    try {
        await publishOutputs(step, (0,execute/* failureOutputs */.rd)(error, context), context);
    }
    catch (lesser) {
        context.log.warning((0,system_errors/* toFileStepError */.Gl)(lesser).message);
    }
}
async function runStep(context, reports) {
    const step = await readStep(context);
    try {
        await publishOutputs(step, await (0,execute/* execute */.g7)(step.operation, context), context);
    }
    catch (error) {
        await publishFailure(step, (0,system_errors/* toFileStepError */.Gl)(error), context);
        throw error;
    }
    finally {
        if (step.summary)
            await writeSummary(reports, context.log);
    }
}
/** The Action's `main`. */
async function main() {
    (0,memory/* limitMemoryGrowth */.y)();
    const reports = [];
    const cancellation = (0,signals/* listenForCancellation */.c)();
    const host = { ...actionHost(cancellation), afterJob: pendingSaver(), report: (row) => reports.push(row) };
    await runAndReport(host, (context) => runStep(context, reports));
    cancellation.finish();
}
/** The Action's `post`. */
async function post() {
    const host = actionHost((0,signals/* listenForCancellation */.c)());
    for (const { command, inputs } of loadPending()) {
        await runAndReport(host, async (context) => (0,execute/* execute */.g7)((0,prepare/* prepareOperation */.R)(await (0,lookup/* loadCommand */.yV)(command), inputs, { spell: names/* kebabCase */.kW }, context), context));
    }
}


/***/ }),

/***/ 80776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ProxyAgent)
/* harmony export */ });
// @actions/http-client imports undici for getAgentDispatcher(), which nothing in the bundle calls. Loading undici
// would take longer than all the rest of the Action's start.
class ProxyAgent {
  constructor() {
    throw new Error('undici is not part of the filestep bundle');
  }
}


/***/ }),

/***/ 75976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseJson: () => (/* binding */ parseJson),
/* harmony export */   parseJsonAsWritten: () => (/* binding */ parseJsonAsWritten),
/* harmony export */   parseListText: () => (/* binding */ parseListText)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93833);


function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** As `parseJson`, but a number is the text that it was written as, so that the version 1.10 does not become 1.1. */
function parseJsonAsWritten(text) {
    const quoted = (token) => (token.startsWith('"') ? token : `"${token}"`);
    return parseJson(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, quoted));
}
/**
 * Reads a list that was written as text: a JSON array, or one item a line, trimmed and without blank lines.
 * Text such as `[ab]*.c` or `[12]` is a pattern, not JSON. A JSON object is one item.
 */
function parseListText(text, name) {
    const json = /^\s*(?:\[\s*["\]]|\{\s*["}])/.test(text) ? parseJsonAsWritten(text) : undefined;
    if (json !== undefined)
        return [json].flat();
    if (/^\s*[[{]\s*"/.test(text)) {
        const hint = 'Mend the JSON, where a backslash is written twice, or put one item on each line.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${name} starts like JSON, but is not valid JSON`, { hint });
    }
    const lines = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)(text).map((line) => line.trim());
    const lineNumbers = lines.flatMap((line, index) => (line ? index + 1 : []));
    return Object.assign(lines.filter(Boolean), { lineNumbers });
}


/***/ }),

/***/ 93833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   oe: () => (/* binding */ decoderFor),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   y2: () => (/* binding */ byteOrderMark)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96107);
// The one place where files that people save (scripts, lists, templates) become text.



// UTF-32LE stands before UTF-16LE, whose mark it starts with.
const MARKS = [
    ['UTF-8', 'efbbbf'],
    ['UTF-32LE', 'fffe0000'],
    ['UTF-32BE', '0000feff'],
    ['UTF-16LE', 'fffe'],
    ['UTF-16BE', 'feff'],
];
const SAMPLE_LENGTH = 512;
function byteOrderMark(bytes) {
    const head = bytes.toString('hex', 0, 4);
    const found = MARKS.find(([, mark]) => head.startsWith(mark));
    return found && { encoding: found[0], markLength: found[1].length / 2 };
}
/** By the byte order mark, or else by the zero in every other byte that mostly-ASCII UTF-16 has. */
function detectEncoding(bytes) {
    const marked = byteOrderMark(bytes);
    if (marked)
        return marked;
    const sample = bytes.subarray(0, SAMPLE_LENGTH);
    const zeroShare = (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length / (sample.length / 2);
    const [even, odd] = [zeroShare(0), zeroShare(1)];
    const isWide = bytes.length % 2 === 0 && Math.max(even, odd) > 0.6 && Math.min(even, odd) < 0.1;
    return { encoding: isWide ? (odd > even ? 'UTF-16LE' : 'UTF-16BE') : 'UTF-8', markLength: 0 };
}
/** Decodes text and drops its byte order mark. Line endings stay as they are. */
function decodeText(bytes, settings) {
    const declared = settings.encoding === undefined ? undefined : { encoding: settings.encoding, markLength: 0 };
    const { encoding, markLength } = byteOrderMark(bytes) ?? declared ?? detectEncoding(bytes);
    const body = bytes.subarray(markLength);
    const hint = settings.hint ?? 'Save it as UTF-8.';
    if (/^utf-?8$/i.test(encoding)) {
        const text = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)(body);
        if (settings.keepRawBytes || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body))
            return text;
        const line = text.split('\n').findIndex(_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .hasRawBytes */ .Cb) + 1;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `line ${line} of ${settings.name} is not valid UTF-8`, { hint });
    }
    const decode = decoderFor(encoding);
    try {
        return decode(body);
    }
    catch (cause) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `${settings.name} is not valid ${encoding}`, { hint, cause });
    }
}
/** A function that decodes this encoding, and throws on bytes that are not valid in it. */
function decoderFor(encoding) {
    if (/^utf-?32[lb]e$/i.test(encoding))
        return (bytes) => decodeUtf32(bytes, /le$/i.test(encoding));
    try {
        const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
        // Outside its streaming mode, Node 20 decodes windows-1252 as Latin-1, which loses the euro sign and the quotes.
        return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
    }
    catch (cause) {
        const hint = 'Use a name such as utf-8, utf-16le, windows-1252 or shift_jis.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_OPTION', `"${encoding}" is not a known encoding`, { hint, cause });
    }
}
function decodeUtf32(bytes, littleEndian) {
    let text = '';
    for (let index = 0; index < bytes.length; index += 4) {
        text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index));
    }
    return text;
}
/** Splits at LF, CRLF and CR. */
function splitLines(text) {
    return text.split(/\r\n|\r|\n/);
}


/***/ })

};
;