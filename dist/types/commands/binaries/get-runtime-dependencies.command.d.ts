export declare const getRuntimeDependencies: import("../../core/command.js").Command<{
    executables: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
    libraries: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
    modules: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
    directories: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
    bundleExecutable: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    preIncludeRegexes: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    preExcludeRegexes: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    postIncludeRegexes: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    postExcludeRegexes: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    postIncludeFiles: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
    postExcludeFiles: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
    postExcludeFilesStrict: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
    platform: import("../../core/option-type.js").Option<"linux+elf" | "windows+pe" | "macos+macho", "linux+elf" | "windows+pe" | "macos+macho", "optional">;
}, {
    resolved: import("../../core/outputs.js").Output<string[]>;
    unresolved: import("../../core/outputs.js").Output<string[]>;
    conflicts: import("../../core/outputs.js").Output<Record<string, string[]>>;
}, "keepsRelative" | "needsFiles">;
