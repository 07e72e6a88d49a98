type TargetsInput = string | Readonly<Record<string, Readonly<Record<string, string | number | boolean | readonly string[]>>>>;
export declare const generate: import("../../core/command.js").Command<{
    condition: import("../../core/option-type.js").Option<string, string, "optional">;
    configurations: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    targets: import("../../core/option-type.js").Option<ReadonlyMap<string, ReadonlyMap<string, string>>, TargetsInput, "optional">;
    target: import("../../core/option-type.js").Option<string, string, "optional">;
    noSourcePermissions: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    useSourcePermissions: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    filePermissions: import("../../core/option-type.js").Option<number | undefined, import("../options/permissions.js").PermissionsInput, "optional">;
    newlineStyle: import("../../core/option-type.js").Option<"UNIX" | "LF" | "DOS" | "WIN32" | "CRLF", "win32" | "UNIX" | "LF" | "DOS" | "WIN32" | "CRLF" | "unix" | "lf" | "dos" | "crlf", "optional">;
    content: import("../../core/option-type.js").Option<string, string, "optional">;
    input: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    output: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
}, {
    paths: import("../../core/outputs.js").Output<string[]>;
    changed: import("../../core/outputs.js").Output<boolean>;
}, "decodes" | "knowsAllZones" | "claimsFiles" | "updatesMode">;
export {};
