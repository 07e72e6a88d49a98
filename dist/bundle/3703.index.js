"use strict";
exports.id = 3703;
exports.ids = [3703];
exports.modules = {

/***/ 23703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  commandHelp: () => (/* binding */ commandHelp),
  generalHelp: () => (/* binding */ generalHelp)
});

// UNUSED EXPORTS: usageLine

// EXTERNAL MODULE: ./commands/registry.generated.js
var registry_generated = __webpack_require__(14911);
// EXTERNAL MODULE: ./core/command.js
var core_command = __webpack_require__(32699);
;// CONCATENATED MODULE: ./core/describe.js
const SELF_EVIDENT_FORMS = ['text', 'a path', 'a list of text', 'a list of paths', 'true or false'];
/** The default, where there is one worth stating. */
function defaultText({ default: value, shape }) {
    const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
    return isPlain && value !== '' && !(shape === 'flag' && value === false) ? String(value) : undefined;
}
/** An option's help, then its form, default and fallback, for `--help`, `action.yml` and the reference. */
function describeOption(option) {
    const standard = defaultText(option);
    return [
        option.required && 'Required.',
        option.help,
        !SELF_EVIDENT_FORMS.includes(option.form) && `Takes ${option.form}.`,
        option.environment && `Falls back to the environment variable \`${option.environment}\`.`,
        standard !== undefined && `Default: \`${standard}\`.`,
    ]
        .filter(Boolean)
        .join(' ');
}

// EXTERNAL MODULE: ./core/names.js
var names = __webpack_require__(37142);
// EXTERNAL MODULE: ./frontends/script/command.js
var command = __webpack_require__(99057);
// EXTERNAL MODULE: ./frontends/cli/arguments.js
var cli_arguments = __webpack_require__(68683);
// EXTERNAL MODULE: ./frontends/cli/cli-options.js
var cli_options = __webpack_require__(26190);
;// CONCATENATED MODULE: ./frontends/cli/help.js







const WIDTH = 100;
const NAME_WIDTH = 30;
function wrap(text, width) {
    return text.match(new RegExp(`\\S(?:.{0,${width - 1}}(?=\\s|$)|\\S*)`, 'g')) ?? [];
}
function section(title, rows) {
    const indent = `\n${' '.repeat(NAME_WIDTH)}`;
    const lines = rows.map(([name, text]) => {
        const head = `  ${name}  `;
        return ((head.length > NAME_WIDTH ? head.trimEnd() + indent : head.padEnd(NAME_WIDTH)) +
            wrap(text, WIDTH - NAME_WIDTH).join(indent));
    });
    return [`${title}:`, ...lines].join('\n');
}
function optionRows(options) {
    return Object.entries(options).map(([name, option]) => {
        const value = (0,cli_arguments/* isSwitch */.T)(option) ? '' : option.shape === 'list' ? ' VALUE...' : ' VALUE';
        return [`--${option.shape === 'boolean' ? '[no-]' : ''}${(0,names/* kebabCase */.kW)(name)}${value}`, describeOption(option)];
    });
}
function usageLine({ name, options, positionals, wrapsProgram }) {
    const words = positionals.map((positional, index) => {
        const option = options[positional];
        const word = (0,names/* keywordCase */.Qv)(positional) + (option?.shape === 'list' && index === positionals.length - 1 ? '...' : '');
        return option?.required ? word : `[${word}]`;
    });
    return ['filestep', name, '[--option VALUE]...', ...words, ...(wrapsProgram ? ['[-- PROGRAM...]'] : [])].join(' ');
}
function commandHelp(command) {
    const outputs = Object.entries({ ...command.outputs, result: core_command/* RESULT */.Mr }).map(([name, { help }]) => [
        (0,names/* kebabCase */.kW)(name),
        help,
    ]);
    return [
        `Usage: ${usageLine(command)}`,
        command.summary,
        ...(command.details ? [command.details] : []),
        section('Options (repeat one marked "..." for several values)', optionRows({ ...(0,core_command/* allOptions */.AM)(command), ...cli_options/* CLI_OPTIONS */.E })),
        section('Outputs (--json prints all)', outputs),
    ].join('\n\n');
}
function generalHelp() {
    const row = ({ name, summary }) => [name, summary];
    return [
        "CMake's file() command as a step for any CI, with no CMake installed.",
        [
            'Usage: filestep COMMAND [--option VALUE]... [POSITIONAL]...',
            '       filestep run [-D NAME=VALUE]... SCRIPT',
            '       filestep COMMAND --help',
            '       filestep --version',
        ].join('\n'),
        ...Object.entries(registry_generated/* FAMILIES */.B).map(([family, commands]) => section(family, commands.map(row))),
        section('scripts', [row(command/* scriptCommand */.r)]),
        'Results go to stdout, logs to stderr. The exit code is 0, 1 for a failed operation, or 2 for wrong usage.',
    ].join('\n\n');
}


/***/ })

};
;