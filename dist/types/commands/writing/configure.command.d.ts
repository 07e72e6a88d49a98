export declare const configure: import("../../core/command.js").Command<{
    variables: import("../../core/option-type.js").Option<ReadonlyMap<string, string>, import("../../core/options.js").PairsInput, "defaulted">;
    atOnly: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    escapeQuotes: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    newlineStyle: import("../../core/option-type.js").Option<"UNIX" | "LF" | "DOS" | "WIN32" | "CRLF", "win32" | "UNIX" | "LF" | "DOS" | "WIN32" | "CRLF" | "unix" | "lf" | "dos" | "crlf", "optional">;
    content: import("../../core/option-type.js").Option<string, string, "optional">;
    input: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    output: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
}, {
    path: import("../../core/outputs.js").Output<string>;
    changed: import("../../core/outputs.js").Output<boolean>;
}, "collapsesOutput">;
