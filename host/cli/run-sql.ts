/// <reference types="vite/client" />
import type { SqlJsStatic } from 'sql.js';

let loaded: Promise<SqlJsStatic> | undefined;

/** SQLite, with its WebAssembly inside the bundle, so that the product needs no `node_modules`. */
export function loadSql(): Promise<SqlJsStatic> {
  return (loaded ??= load());
}

async function load(): Promise<SqlJsStatic> {
  const [{ default: initialize }, { default: address }] = await Promise.all([
    import('sql.js'),
    import('sql.js/dist/sql-wasm.wasm?url&inline'),
  ]);
  const bytes = Buffer.from(address.slice(address.indexOf(',') + 1), 'base64');
  return initialize({ wasmBinary: new Uint8Array(bytes).buffer });
}
