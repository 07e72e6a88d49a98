export declare const chmod: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "required">;
    permissions: import("../../core/option-type.js").Option<number | undefined, import("../options/permissions.js").PermissionsInput, "optional">;
    filePermissions: import("../../core/option-type.js").Option<number | undefined, import("../options/permissions.js").PermissionsInput, "optional">;
    directoryPermissions: import("../../core/option-type.js").Option<number | undefined, import("../options/permissions.js").PermissionsInput, "optional">;
}, {}, never>;
export declare const chmodRecurse: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "required">;
    permissions: import("../../core/option-type.js").Option<number | undefined, import("../options/permissions.js").PermissionsInput, "optional">;
    filePermissions: import("../../core/option-type.js").Option<number | undefined, import("../options/permissions.js").PermissionsInput, "optional">;
    directoryPermissions: import("../../core/option-type.js").Option<number | undefined, import("../options/permissions.js").PermissionsInput, "optional">;
}, {}, never>;
