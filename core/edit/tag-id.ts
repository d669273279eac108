import type { ElementId } from './outline/element';

/** The id of the element that a tag has once the draft is read again. */
export function idOfTag(tag: string): ElementId {
  return `tag:${tag.toLowerCase()}`;
}

/** Whether an element keeps its id when it moves. One without a tag is known by its place. */
export function isIdOfTag(id: ElementId): boolean {
  return id.startsWith('tag:');
}
