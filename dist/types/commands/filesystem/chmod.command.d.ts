export declare const chmod: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
    permissions: import("../../core/option-type.js").Option<number | undefined, import("../permissions.js").PermissionsInput, "optional">;
    filePermissions: import("../../core/option-type.js").Option<number | undefined, import("../permissions.js").PermissionsInput, "optional">;
    directoryPermissions: import("../../core/option-type.js").Option<number | undefined, import("../permissions.js").PermissionsInput, "optional">;
}, {}>;
export declare const chmodRecurse: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
    permissions: import("../../core/option-type.js").Option<number | undefined, import("../permissions.js").PermissionsInput, "optional">;
    filePermissions: import("../../core/option-type.js").Option<number | undefined, import("../permissions.js").PermissionsInput, "optional">;
    directoryPermissions: import("../../core/option-type.js").Option<number | undefined, import("../permissions.js").PermissionsInput, "optional">;
}, {}>;
