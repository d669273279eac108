/** The two platforms convert bytes in different ways, and core knows neither. */
export interface Base64 {
  encode(bytes: Uint8Array): string;
  decode(text: string): Uint8Array;
}

/** JSON that also carries bytes, for the loopback shell. */
export function toWire(message: unknown, base64: Base64): string {
  // `this[key]` is the value before a Buffer's own toJSON has spelled it out.
  return JSON.stringify(message, function (this: Record<string, unknown>, key, value: unknown) {
    const original = this[key];
    return original instanceof Uint8Array ? { $bytes: base64.encode(original) } : value;
  });
}

export function fromWire(json: string, base64: Base64): unknown {
  return JSON.parse(json, (_key, value: unknown) => {
    const bytes = (value as { $bytes?: unknown } | null)?.$bytes;
    return typeof bytes === 'string' ? base64.decode(bytes) : value;
  });
}
