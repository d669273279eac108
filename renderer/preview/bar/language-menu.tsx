import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { loadStrings } from '../../../core/resources/strings';
import { useDocument } from '../../document/open-document';
import { attempt } from '../../ui/notices';
import { ChoiceMenu } from '../choice-menu';
import type { Preview } from '../run/preview';

const names = new Intl.DisplayNames('en', { type: 'language' });

function nameOf(folder: string | undefined): string {
  return folder ? (names.of(folder.replace(/\..*/, '').replace('_', '-')) ?? folder) : 'Default language';
}

/** Shown when the project has strings for a language, in a folder named after it. */
export function LanguageMenu({ preview }: { preview: Preview }): ReactNode {
  const environment = useDocument(preview.document, (state) => state.environment);
  const chosen = useStore(preview.store, ({ options }) => options.language);
  const [languages, setLanguages] = useState<readonly string[]>([]);
  useEffect(() => {
    attempt(async () => {
      const strings = await environment.files.settle(() =>
        loadStrings(environment, environment.documentPath),
      );
      setLanguages(strings.languages);
    });
  }, [environment]);
  if (languages.length === 0) return null;
  const items = [undefined, ...languages].map((language) => ({
    label: nameOf(language),
    hint: language,
    isChecked: language === chosen,
    run: () => void preview.refresh({ language }),
  }));
  return <ChoiceMenu label="Language" value={nameOf(chosen)} groups={() => [items]} />;
}
