const imageSignatures: readonly [signature: RegExp, mediaType: string][] = [
  [/^89504e470d0a1a0a/, 'image/png'],
  [/^ffd8ff/, 'image/jpeg'],
  [/^474946383[79]61/, 'image/gif'],
  [/^424d.{24}..000000/, 'image/bmp'],
  [/^00000100/, 'image/x-icon'],
  [/^(49492a00|4d4d002a)/, 'image/tiff'],
];

/** TrueType in its two markings, OpenType, WOFF and WOFF2. */
const fontSignature = /^(00010000|74727565|4f54544f|774f4646|774f4632)/;

function leadingHex(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 20), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function isSvg(bytes: Uint8Array): boolean {
  // Dropping the zeros lets the same test read UTF-16.
  const head = String.fromCharCode(...bytes.subarray(0, 16_384).filter((byte) => byte !== 0));
  const firstElement = /<([A-Za-z][\w:.-]*)/.exec(head.replace(/<!--[^]*?(-->|$)/g, ''))?.[1] ?? '';
  return /^[\s\x80-\xff]*</.test(head) && /^(\w+:)?svg$/.test(firstElement);
}

/** The media type that the content itself shows, whatever the file is called. */
export function imageTypeOf(bytes: Uint8Array): string | undefined {
  const hex = leadingHex(bytes);
  const type = imageSignatures.find(([signature]) => signature.test(hex))?.[1];
  return type ?? (isSvg(bytes) ? 'image/svg+xml' : undefined);
}

export function isFont(bytes: Uint8Array): boolean {
  return fontSignature.test(leadingHex(bytes));
}
