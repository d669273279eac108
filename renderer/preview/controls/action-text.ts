import type { Attributes } from '../look/use-look';

/** `&` marks the letter of a shortcut, and `&&` is the sign itself. */
export function withoutMnemonic(text: string): string {
  return text.replace(/&(&|(?=\S))/g, '$1');
}

/** How a view of an action looks: its own attributes, else the action's defaults, else its name. */
export function faceOf(attributes: Attributes): {
  text: string;
  image?: string;
  comment?: string;
  isEnabled: boolean;
} {
  const image = attributes.image || attributes.actionImage;
  return {
    text: withoutMnemonic(attributes.text ?? attributes.actionText ?? (image ? '' : (attributes.name ?? ''))),
    image,
    comment: attributes.comment ?? attributes.actionComment,
    isEnabled: attributes.actionActive === '1',
  };
}
