/** Opens a specifier that names a package or a folder, and the folder that it is looked for from. */
export const PACKAGE_SCHEME = "gusset-plugin:";
