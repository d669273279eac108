import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';

export const gif = Buffer.from(
  'GIF89a\x01\0\x01\0\x80\0\0\xff\0\0\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;',
  'latin1',
);

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

/** A web server on loopback, until the test ends. */
export async function serveHttp(answer) {
  const requests = [];
  const server = createHttpServer(answer).on('request', ({ url }) => requests.push(url));
  return { server: `127.0.0.1:${await listen(server)}`, requests };
}

/** Just enough of an FTP server to hand out `files`. */
export async function serveFtp(files) {
  const data = createServer();
  const dataPort = await listen(data);
  const control = createServer(async (socket) => {
    const reply = (line) => socket.write(`${line}\r\n`);
    let connection;
    socket.on('error', () => {});
    reply('220 ready');
    for await (const line of createInterface(socket)) {
      const [command, name] = line.split(' ');
      if (command === 'EPSV') {
        connection = once(data, 'connection');
        reply(`229 passive (|||${dataPort}|)`);
      } else if (command === 'RETR') {
        const [channel] = await connection;
        reply(files[name] ? '150 sending' : '550 no such file');
        channel.on('error', () => {}).end(files[name], () => files[name] && reply('226 sent'));
      } else reply('200 fine');
    }
  });
  return `127.0.0.1:${await listen(control)}`;
}
