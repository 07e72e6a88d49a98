export declare const lock: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    directory: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    release: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    guard: import("../../core/option-type.js").Option<"JOB" | "PROCESS" | "FILE" | "FUNCTION", "function" | "JOB" | "PROCESS" | "FILE" | "FUNCTION" | "job" | "process" | "file", "optional">;
    timeout: import("../../core/option-type.js").Option<number, number, "optional">;
    lockId: import("../../core/option-type.js").Option<string, string, "optional">;
}, {
    path: import("../../core/outputs.js").Output<string>;
    lockId: import("../../core/outputs.js").Output<string | undefined>;
}, "backslashSeparates" | "givesCMakeResults" | "endsWithSession" | "isOutsideFunction">;
