/** Calls from the page, as a name and its arguments. */
export const callChannel = 'formwright:call';

/** Each `DesktopEvent`, to the page. */
export const eventChannel = 'formwright:event';
