import type { NewKind, Target } from '../../core/edit/intent';
import type { Element } from '../../core/edit/outline/element';
import type { Designer } from './designer';
import type { Gesture } from './drag';
import type { Pointer } from './pointer';

/** What is dragged: something new from the palette, or elements of the form. */
export type Load =
  | { readonly kind: NewKind; readonly withCaption: boolean; readonly elements?: undefined }
  | { readonly elements: readonly Element[]; readonly grabbedAt?: Pointer };

/** The selection as a load. The form is read again when its files arrive, so the elements are asked for each time. */
export function selectionLoad(designer: Designer, grabbedAt?: Pointer): Load {
  return {
    grabbedAt: grabbedAt && { clientX: grabbedAt.clientX, clientY: grabbedAt.clientY },
    get elements() {
      return designer.state.selection;
    },
  };
}

/** A part of the window that things can be dropped on. */
export interface DropZone {
  /** Shows where the load would go. Nothing when the pointer is elsewhere, or nothing there can take it. */
  over(pointer: Pointer, load: Load): Target | undefined;
  leave(): void;
}

const zones = new Set<DropZone>();

export function addDropZone(zone: DropZone): () => void {
  zones.add(zone);
  return () => zones.delete(zone);
}

/** Carries a load to any drop zone. */
export function carrying(load: Load, label?: string, click?: () => void): Gesture {
  return {
    label,
    click,
    move(pointer) {
      const target = [...zones].map((zone) => zone.over(pointer, load)).find(Boolean);
      if (!target) return undefined;
      return load.elements
        ? { do: 'move', ids: load.elements.map(({ id }) => id), target }
        : { do: 'add', kind: load.kind, withCaption: load.withCaption, target };
    },
    end: () => zones.forEach((zone) => zone.leave()),
  };
}
