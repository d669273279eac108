import { useSyncExternalStore } from 'react';
import { useDocument, type OpenDocument } from '../document/open-document';
import { ImageLoader, type LoadedImage } from './image-loader';

/** The image that a name stands for in a document; undefined while it loads, and for an empty name. */
export function useImage(
  document: OpenDocument,
  name: string | undefined,
  isFieldValue = false,
): LoadedImage | undefined {
  const loader = ImageLoader.of(useDocument(document, ({ environment }) => environment));
  return useSyncExternalStore(loader.subscribe, () => (name ? loader.get(name, isFieldValue) : undefined));
}
