/** The packages whose classes a preview has. */
export const runnablePackages: ReadonlySet<string> = new Set(['ui', 'base', 'om', 'util', 'os']);

/** Modules of the vendor's library whose functions are built in here. */
export const builtInModules: ReadonlySet<string> = new Set(['fgldialog']);
