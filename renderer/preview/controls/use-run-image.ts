import { dirname } from 'pathe';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { messageOf } from '../../../core/host/failure';
import { ImageLoader, type LoadedImage } from '../../images/image-loader';
import { pictureOf } from '../../images/pictures';
import { useSession } from '../run/use-run';

/** The image that a name stands for in the run, which lists it for the inspector. Undefined while it loads. */
export function useRunImage(name: string | undefined, isFieldValue = false): LoadedImage | undefined {
  const session = useSession();
  const loader = ImageLoader.of(session.environment);
  const wanted = name?.trim();
  useEffect(() => {
    if (wanted) session.noteImage({ name: wanted, isFieldValue });
  }, [session, wanted, isFieldValue]);
  const directory = dirname(session.request.target.path);
  return useSyncExternalStore(loader.subscribe, () =>
    wanted ? loader.get(wanted, isFieldValue, directory) : undefined,
  );
}

/** The picture in a BYTE value, which comes in base64. */
export function useBytesImage(base64: string | undefined): LoadedImage | undefined {
  const [decoded, setDecoded] = useState<LoadedImage>();
  useEffect(() => {
    if (!base64) return;
    let isCurrent = true;
    void pictureOf(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)))
      .catch(
        (error: unknown) =>
          ({ kind: 'missing', message: `The BYTE value cannot be shown: ${messageOf(error)}.` }) as const,
      )
      .then((content) => isCurrent && setDecoded({ ...content, lookup: { attempts: [] } }));
    return () => void (isCurrent = false);
  }, [base64]);
  return base64 ? decoded : undefined;
}
