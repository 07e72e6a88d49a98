/** A script, described as a command so that every front end can take one. Its outputs are its variables. */
export declare const scriptCommand: import("../../core/command.js").Command<{
    script: import("../../core/option-type.js").Option<string, string, "optional">;
    scriptFile: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    variables: import("../../core/option-type.js").Option<ReadonlyMap<string, string>, import("../../core/options.js").PairsInput, "defaulted">;
}, {}, never>;
