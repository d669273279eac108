import { Writable } from 'node:stream';
import { messageOf } from '../../core/host/failure';
import { imageTypeOf } from '../../core/resources/images/file-format';
import { isRemote, serverOf } from '../../core/resources/images/remote';
import type { FileFailure } from '../../core/text/file-source';
import { limits } from '../../core/text/limits';

const timeout = 20_000;
const maximumRedirects = 5;

/** Collects a download, and ends it once it passes the limit. */
class Download extends Writable {
  readonly chunks: Buffer[] = [];
  private size = 0;

  override _write(chunk: Buffer, _encoding: string, done: (error?: Error) => void): void {
    this.size += chunk.length;
    this.chunks.push(chunk);
    if (this.size <= limits.imageSize) done();
    else done(new Error(`it is larger than the limit of ${limits.imageSize / 2 ** 20} MB`));
  }
}

async function overFtp(url: URL, download: Download): Promise<void> {
  const { Client } = await import('basic-ftp');
  // The server must not be able to point the data connection at a machine that was not allowed.
  const client = new Client(timeout, { allowSeparateTransferHost: false });
  try {
    const login = url.username && {
      user: decodeURIComponent(url.username),
      password: decodeURIComponent(url.password),
    };
    await client.access({ host: url.hostname, port: Number(url.port || 21), ...login });
    await client.downloadTo(download, decodeURIComponent(url.pathname.slice(1)));
  } finally {
    client.close();
  }
}

/** Returns the next address when the server redirects. */
async function overHttp(url: URL, download: Download): Promise<string | undefined> {
  const response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(timeout) });
  if (response.ok) {
    await response.body?.pipeTo(Writable.toWeb(download));
    return undefined;
  }
  await response.body?.cancel();
  const location = response.headers.get('location');
  if (!location) throw new Error(`the server answered ${response.status}`);
  return new URL(location, url).href;
}

/** Fetches images from the servers that the user has allowed, and from no other. */
export class RemoteImages {
  private readonly allowed = new Set<string>();

  allow(server: string): void {
    this.allowed.add(server.toLowerCase());
  }

  async fetch(address: string, redirects = 0): Promise<Uint8Array | FileFailure> {
    if (!isRemote(address) || !this.allowed.has(serverOf(address))) {
      return { failure: 'refused', message: `${address} is on a server that you have not allowed.` };
    }
    try {
      if (redirects > maximumRedirects) throw new Error('it redirects without end');
      const url = new URL(address);
      if (url.host !== new URL(`${url.protocol}//${serverOf(address)}`).host)
        throw new Error('its server is unclear');
      const download = new Download();
      const next = await (url.protocol === 'ftp:' ? overFtp(url, download) : overHttp(url, download));
      if (next) return await this.fetch(next, redirects + 1);
      const bytes = Buffer.concat(download.chunks);
      if (!imageTypeOf(bytes)) throw new Error('it is not an image');
      return bytes;
    } catch (error) {
      const reason = messageOf((error as Error).cause ?? error);
      return { failure: 'unreadable', message: `${address} could not be fetched: ${reason}.` };
    }
  }
}
