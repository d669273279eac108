import { readFile } from 'node:fs/promises';
import { extname, join } from 'pathe';
import { isWithin } from '../../core/host/is-within';

const mediaTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

/** Monaco needs inline styles, and SQLite needs WebAssembly. Nothing may come from, or go to, elsewhere. */
const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "worker-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export interface PageResponse {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array | string;
}

export function respond(
  status: number,
  body: Uint8Array | string,
  type = 'text/plain; charset=utf-8',
): PageResponse {
  const headers = {
    'content-type': type,
    'content-security-policy': contentSecurityPolicy,
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
  };
  return { status, headers, body };
}

/** A file of the built window, for the path of a URL. Both shells answer with this. */
export async function pageFile(installation: string, urlPath: string): Promise<PageResponse> {
  const root = join(installation, 'dist/renderer');
  try {
    const path = join(root, urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath));
    if (!isWithin(root, path)) return respond(403, 'This path leaves the application.');
    return respond(200, await readFile(path), mediaTypes[extname(path)] ?? 'application/octet-stream');
  } catch {
    return respond(404, `${urlPath} is not part of the built application. Run "npm run build".`);
  }
}
