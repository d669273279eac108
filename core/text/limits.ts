/** Bounds on input, far above real files. Whatever passes one is refused at once and by name. */
export const limits = {
  sourceSize: 16 * 1024 * 1024,
  nesting: 100,
  gridCells: 10_000,
  imageSize: 50 * 1024 * 1024,
} as const;
