/** A fault in `formwright.json`. Its message names the file and the setting. */
export class SettingsError extends Error {}
