export declare const DEFAULT_LIMITS: {
    maxSize: number;
    maxEntries: number;
};
export declare const archiveExtract: import("../../core/command.js").Command<{
    input: import("../../core/option-type.js").Option<string, string, "required">;
    destination: import("../../core/option-type.js").Option<string, string, "optional">;
    patterns: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    patternsExclude: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    stripComponents: import("../../core/option-type.js").Option<number, number, "defaulted">;
    listOnly: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    touch: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    verbose: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    encoding: import("../../core/option-type.js").Option<string, string, "optional">;
    maxSize: import("../../core/option-type.js").Option<number, string | number, "defaulted">;
    maxEntries: import("../../core/option-type.js").Option<number, number, "defaulted">;
}, {
    paths: import("../../core/outputs.js").Output<string[]>;
    count: import("../../core/outputs.js").Output<number>;
    destination: import("../../core/outputs.js").Output<string>;
}>;
