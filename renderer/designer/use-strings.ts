import { useEffect, useState } from 'react';
import { loadStrings } from '../../core/resources/strings';
import { type OpenDocument, useDocument } from '../document/open-document';

export type Strings = ReadonlyMap<string, string>;

const none: Strings = new Map();

/** The texts of the `.str` files near a form, by their keys. Empty until they are read. */
export function useStrings(document: OpenDocument): Strings {
  const environment = useDocument(document, (state) => state.environment);
  const [strings, setStrings] = useState(none);
  useEffect(() => {
    let isWanted = true;
    void environment.files
      .settle(() => loadStrings(environment, environment.documentPath))
      .then(({ texts }) => isWanted && setStrings(texts));
    return () => void (isWanted = false);
  }, [environment]);
  return strings;
}
