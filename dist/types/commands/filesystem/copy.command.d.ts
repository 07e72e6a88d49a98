export declare const copy: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "required">;
    destination: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    rules: import("../../core/option-type.js").Option<readonly import("../../engines/copy/rule.js").CopyRule[], string | readonly string[], "defaulted">;
    filesMatching: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    filePermissions: import("../../core/option-type.js").Option<number | undefined, import("../options/permissions.js").PermissionsInput, "optional">;
    directoryPermissions: import("../../core/option-type.js").Option<number | undefined, import("../options/permissions.js").PermissionsInput, "optional">;
    useSourcePermissions: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    noSourcePermissions: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    followSymlinkChain: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    filesFromDir: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    always: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    paths: import("../../core/outputs.js").Output<string[]>;
    count: import("../../core/outputs.js").Output<number>;
}, "backslashSeparates" | "trustsTimes">;
export declare const install: import("../../core/command.js").Command<{
    rename: import("../../core/option-type.js").Option<string, string, "optional">;
    optional: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    message: import("../../core/option-type.js").Option<"always" | "lazy" | "never", "always" | "lazy" | "never", "defaulted">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "required">;
    destination: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    rules: import("../../core/option-type.js").Option<readonly import("../../engines/copy/rule.js").CopyRule[], string | readonly string[], "defaulted">;
    filesMatching: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    filePermissions: import("../../core/option-type.js").Option<number | undefined, import("../options/permissions.js").PermissionsInput, "optional">;
    directoryPermissions: import("../../core/option-type.js").Option<number | undefined, import("../options/permissions.js").PermissionsInput, "optional">;
    useSourcePermissions: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    noSourcePermissions: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    followSymlinkChain: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    filesFromDir: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    always: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    paths: import("../../core/outputs.js").Output<string[]>;
    count: import("../../core/outputs.js").Output<number>;
}, "backslashSeparates" | "trustsTimes" | "ignoresCaseOfMode">;
