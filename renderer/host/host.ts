import type { Host } from '../../core/host/host';
import { loopbackHost } from './loopback-host';

/** Electron's preload script provides its host; any other page was served by the loopback shell. */
export const host: Host = (window as { formwrightHost?: Host }).formwrightHost ?? loopbackHost(location.href);

/** Tells this window from others, which may share its host or its data folder. */
export const windowId = crypto.randomUUID();
