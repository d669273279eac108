/** Bounds on input, far above real files. Whatever passes one is refused at once and by name. */
export const limits = {
  sourceSize: 16 * 1024 * 1024,
  nesting: 100,
  gridCells: 10_000,
  /** Of one form file: the tags and texts of its drawings, and the words and signs outside them. */
  drawnPieces: 200_000,
  tokens: 500_000,
  imageSize: 50 * 1024 * 1024,
} as const;
