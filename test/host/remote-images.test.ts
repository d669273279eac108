import { expect, test } from 'vitest';
import { RemoteImages } from '../../host/services/remote-images';
import { gif, serveFtp, serveHttp } from './image-servers';

function allowing(server) {
  const images = new RemoteImages();
  images.allow(server);
  return images;
}

test('a redirect is followed on the allowed server, and never to another', async () => {
  const other = await serveHttp((_request, response) => response.end(gif));
  const targets = { '/near': '/a.gif', '/far': `http://${other.server}/a.gif`, '/loop': '/loop' };
  const { server } = await serveHttp(({ url }, response) =>
    targets[url] ? response.writeHead(302, { location: targets[url] }).end() : response.end(gif),
  );
  const images = allowing(server);
  expect(await images.fetch(`http://${server}/near`)).toEqual(gif);
  expect([(await images.fetch(`http://${server}/far`)).failure, other.requests]).toEqual(['refused', []]);
  expect((await images.fetch(`http://${server}/loop`)).message).toContain('redirects without end');
});

test('what is missing, too large or no image is refused with its reason', async () => {
  const bodies = { '/page': '<html></html>', '/huge': Buffer.concat([gif], 51 * 2 ** 20) };
  const { server } = await serveHttp(({ url }, response) =>
    response.writeHead(bodies[url] ? 200 : 404).end(bodies[url]),
  );
  const reason = async (path) => (await allowing(server).fetch(`http://${server}${path}`)).message;
  expect(await reason('/gone')).toContain('answered 404');
  expect(await reason('/page')).toContain('not an image');
  expect(await reason('/huge')).toContain('limit of 50 MB');
});

test('an image comes over FTP', async () => {
  const server = await serveFtp({ 'pics/a.gif': gif });
  expect(await allowing(server).fetch(`ftp://${server}/pics/a.gif`)).toEqual(gif);
  expect((await allowing(server).fetch(`ftp://${server}/b.gif`)).message).toContain('550');
});
