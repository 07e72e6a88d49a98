export declare const glob: import("../../core/command.js").Command<{
    patterns: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
    listDirectories: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    relative: import("../../core/option-type.js").Option<string, string, "optional">;
    configureDepends: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    paths: import("../../core/outputs.js").Output<string[]>;
    count: import("../../core/outputs.js").Output<number>;
    fingerprint: import("../../core/outputs.js").Output<string | undefined>;
}>;
export declare const globRecurse: import("../../core/command.js").Command<{
    patterns: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
    followSymlinks: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    listDirectories: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    relative: import("../../core/option-type.js").Option<string, string, "optional">;
    configureDepends: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    paths: import("../../core/outputs.js").Output<string[]>;
    count: import("../../core/outputs.js").Output<number>;
    fingerprint: import("../../core/outputs.js").Output<string | undefined>;
}>;
