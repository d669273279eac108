import { servicesOver, type Host } from '../../core/host/host';
import { fromWire, toWire, type Base64 } from '../../core/host/wire';

const chunkSize = 0x8000;

const base64: Base64 = {
  encode(bytes) {
    let binary = '';
    for (let at = 0; at < bytes.length; at += chunkSize) {
      binary += String.fromCharCode(...bytes.subarray(at, at + chunkSize));
    }
    return btoa(binary);
  },
  decode(encoded) {
    const binary = atob(encoded);
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  },
};

/** The host of the loopback shell that serves `pageUrl`. */
export function loopbackHost(pageUrl: string): Host {
  return servicesOver(async (name, args) => {
    const request = { method: 'POST', body: toWire(args, base64) };
    const response = await fetch(new URL(`api/${name}`, pageUrl), request).catch((cause: unknown) => {
      throw new Error('The formwright command that serves this window has stopped.', { cause });
    });
    if (!response.ok) throw new Error(await response.text());
    return (fromWire(await response.text(), base64) as { result?: unknown }).result;
  });
}
