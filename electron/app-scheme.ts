import { protocol, session } from 'electron';
import { pageFile, respond } from '../host/services/page-files';

const scheme = 'app';
const hostName = 'formwright';

export const pageUrl = `${scheme}://${hostName}/`;

/** Compares the parts, because Node gives the origin of such an address as "null". */
export function isOwnUrl(url: string | undefined): boolean {
  if (!url || !URL.canParse(url)) return false;
  const { protocol: given, host } = new URL(url);
  return given === `${scheme}:` && host === hostName;
}

/** Must run before the application is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
}

/** Must run after the application is ready, and before a page loads. */
export function servePage(installation: string): void {
  protocol.handle(scheme, async ({ url }) => {
    const { status, headers, body } = isOwnUrl(url)
      ? await pageFile(installation, new URL(url).pathname)
      : respond(404, 'There is no such host.');
    return new Response(body, { status, headers });
  });
}

/** Electron grants every permission unless told otherwise. The page needs only the clipboard. */
export function restrictPermissions(): void {
  const isGranted = (permission: string, url: string | undefined): boolean =>
    isOwnUrl(url) && (permission === 'clipboard-read' || permission === 'clipboard-sanitized-write');
  session.defaultSession.setPermissionCheckHandler((_page, permission, origin) =>
    isGranted(permission, origin),
  );
  session.defaultSession.setPermissionRequestHandler((_page, permission, answer, { requestingUrl }) =>
    answer(isGranted(permission, requestingUrl)),
  );
}
