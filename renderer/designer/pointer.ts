/** A place in the window, in CSS pixels. */
export interface Pointer {
  readonly clientX: number;
  readonly clientY: number;
  readonly altKey?: boolean;
}

export function isInside({ clientX, clientY }: Pointer, element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX >= left && clientX < right && clientY >= top && clientY < bottom;
}

/** Scrolls while the pointer is near an edge, the faster the nearer. */
export function scrollAtEdge({ clientX, clientY }: Pointer, element: HTMLElement): void {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const margin = 28;
  const step = (at: number, low: number, high: number): number =>
    Math.max(-margin, Math.min(margin, Math.min(0, at - low - margin) + Math.max(0, at - high + margin))) / 2;
  element.scrollBy(step(clientX, left, right), step(clientY, top, bottom));
}
