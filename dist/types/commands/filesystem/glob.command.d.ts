export declare const glob: import("../../core/command.js").Command<{
    patterns: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "required">;
    listDirectories: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    relative: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    configureDepends: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    paths: import("../../core/outputs.js").Output<string[]>;
    count: import("../../core/outputs.js").Output<number>;
    fingerprint: import("../../core/outputs.js").Output<string | undefined>;
}, "needsAbsolute" | "failsOnBadPattern" | "marksLiteralNames">;
export declare const globRecurse: import("../../core/command.js").Command<{
    patterns: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "required">;
    followSymlinks: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    listDirectories: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    relative: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    configureDepends: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    paths: import("../../core/outputs.js").Output<string[]>;
    count: import("../../core/outputs.js").Output<number>;
    fingerprint: import("../../core/outputs.js").Output<string | undefined>;
}, "needsAbsolute" | "failsOnBadPattern" | "marksLiteralNames">;
