import { host } from '../host/host';
import { notify } from '../ui/notices';

interface Consent {
  readonly given: Promise<void>;
  readonly give: () => Promise<void>;
}

const consents = new Map<string, Consent>();

function ask(server: string): Consent {
  let resolve: () => void;
  const given = new Promise<void>((settle) => (resolve = settle));
  const give = (): Promise<void> => host.allowServer(server).then(resolve);
  notify({
    severity: 'info',
    message: `This form shows images from ${server}. Loading them tells that server that you opened it.`,
    offer: { label: 'Load Images', run: give },
  });
  return { given, give };
}

/** Asks, once and without interrupting, whether images may be loaded from a server. */
export function consentFor(server: string): Consent {
  const consent = consents.get(server) ?? ask(server);
  consents.set(server, consent);
  return consent;
}
