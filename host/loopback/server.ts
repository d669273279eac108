import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { messageOf } from '../../core/host/failure';
import { fromWire, toWire, type Base64 } from '../../core/host/wire';
import { limits } from '../../core/text/limits';
import { asBuffer } from '../encoding/codec';
import { answerFrom, serviceTable, type Answerer } from '../services/answer-calls';
import { DiskServices, type Launch } from '../services/disk-services';
import { pageFile, respond, type PageResponse } from '../services/page-files';

const base64: Base64 = {
  encode: (bytes) => asBuffer(bytes).toString('base64'),
  decode: (encoded) => Buffer.from(encoded, 'base64'),
};

/** A save carries the text, escaped, and the original bytes. */
const largestCall = 8 * limits.sourceSize;

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Checking Host defeats a name rebound to this machine; checking Origin, other pages in the browser. */
function isFromOwnPage({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const isOwnHost = host === `127.0.0.1:${socket.localPort}` || host === `localhost:${socket.localPort}`;
  return isOwnHost && (origin === undefined || origin === `http://${host}`);
}

async function answerCall(request: IncomingMessage, name: string, answer: Answerer): Promise<PageResponse> {
  if (request.method !== 'POST') return respond(405, 'Services are called with POST.');
  if (!(Number(request.headers['content-length']) <= largestCall))
    return respond(413, 'The call is too large.');
  const result = await answer(name, fromWire(await text(request), base64));
  return respond(200, toWire({ result }, base64), 'application/json');
}

/**
 * Serves the window and its services on 127.0.0.1. The token is the first part of every path: unlike a
 * cookie, it is never sent to other servers on this machine.
 */
export async function startLoopbackShell(
  launch: Launch,
  port: number,
): Promise<{ url: string; server: Server }> {
  const token = randomBytes(18).toString('base64url');
  const answer = answerFrom(serviceTable(new DiskServices(launch)));

  const route = async (request: IncomingMessage): Promise<PageResponse> => {
    const [, given = '', path = ''] = /^\/([^/]*)(\/[^?]*)/.exec(request.url ?? '') ?? [];
    if (!isFromOwnPage(request) || !isSame(given, token)) {
      return respond(403, 'Open the whole address that Formwright printed when it started.');
    }
    if (path.startsWith('/api/')) return answerCall(request, path.slice('/api/'.length), answer);
    return pageFile(launch.installation, path);
  };

  const server = createServer((request, response) => {
    void route(request)
      .catch((error: unknown) => respond(400, messageOf(error)))
      .then(({ status, headers, body }) => response.writeHead(status, headers).end(body));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`, server };
}
