import { host } from '../host/host';
import { notify } from '../ui/notices';

const consents = new Map<string, Promise<void>>();

/** Asks, once and without interrupting. Resolves if and when the user allows images from the server. */
export function consentFor(server: string): Promise<void> {
  const consent =
    consents.get(server) ??
    new Promise<void>((resolve) => {
      notify({
        severity: 'info',
        message: `This form shows images from ${server}. Loading them tells that server that you opened it.`,
        offer: { label: 'Load Images', run: () => host.allowServer(server).then(resolve) },
      });
    });
  consents.set(server, consent);
  return consent;
}
