import type { ScreenSize } from '../../../core/dialog/protocol';

export interface Extent {
  readonly width: number;
  readonly height: number;
}

export const devices = {
  desktop: { label: 'Desktop', extent: undefined },
  tablet: { label: 'Tablet', extent: { width: 768, height: 1024 } },
  phone: { label: 'Phone', extent: { width: 390, height: 844 } },
} as const;

export interface Frame {
  readonly device: keyof typeof devices;
  /** What the user dragged the window to. */
  readonly dragged?: Extent;
}

/** Undefined for a window that is as large as its form asks. */
export function extentOf({ device, dragged }: Frame): Extent | undefined {
  return dragged ?? devices[device].extent;
}

/** The widest windows, in pixels, to which `@SMALL` and `@MEDIUM` apply. */
const widest = { small: 576, medium: 992 };

export function screenSizeOf(frame: Frame): ScreenSize {
  const width = extentOf(frame)?.width ?? Infinity;
  if (width <= widest.small) return 'small';
  return width <= widest.medium ? 'medium' : 'large';
}
