import { dirname } from 'pathe';
import { useSyncExternalStore } from 'react';
import type { Problem } from '../../../core/dialog/protocol';
import { ImageLoader } from '../../images/image-loader';
import { ignoredAttributes } from '../look/known-styles';
import { useStyleSheet } from '../look/use-style-sheet';
import { useRun, useSession } from '../run/use-run';

/** The runtime's warnings, and the page's own: images that are missing and styles that it does not apply. */
export function useWarnings(): Problem[] {
  const { environment, request } = useSession();
  const loader = ImageLoader.of(environment);
  const images = useRun((state) => state.images);
  const missing = useSyncExternalStore(loader.subscribe, () =>
    images
      .map(({ name, isFieldValue }) => loader.get(name, isFieldValue, dirname(request.target.path)))
      .flatMap((image) => (image?.kind === 'missing' ? image.message : []))
      .join('\n'),
  );
  const ignored = ignoredAttributes(useStyleSheet()).join(', ');
  const own = [
    ...new Set(missing.split('\n')),
    ignored && `A preview does not apply these style attributes: ${ignored}.`,
  ];
  return [
    ...useRun((state) => state.warnings),
    ...own.filter(Boolean).map((message) => ({ code: null, message })),
  ];
}
