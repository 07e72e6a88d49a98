export declare const archiveExtract: import("../../core/command.js").Command<{
    listOnly: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    touch: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    verbose: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    bin: import("../../core/option-type.js").Option<readonly import("../../engines/tools/program-line.js").ProgramLine[], string | readonly string[], "defaulted">;
    addToPath: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
    patterns: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    patternsExclude: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    stripComponents: import("../../core/option-type.js").Option<number, number, "defaulted">;
    encoding: import("../../core/option-type.js").Option<string, string, "optional">;
    maxSize: import("../../core/option-type.js").Option<number, string | number, "defaulted">;
    maxEntries: import("../../core/option-type.js").Option<number, number, "defaulted">;
    input: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    destination: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
}, {
    paths: import("../../core/outputs.js").Output<string[]>;
    count: import("../../core/outputs.js").Output<number>;
    destination: import("../../core/outputs.js").Output<string>;
    programs: import("../../core/outputs.js").Output<string[] | undefined>;
}, "backslashEscapes">;
