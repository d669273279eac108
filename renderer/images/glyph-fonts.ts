import fontAwesomeUrl from 'font-awesome/fonts/fontawesome-webfont.woff2?url';
import { isFont } from '../../core/resources/images/file-format';

/** Families by the digest of their font, so that reading a project again adds no second copy to the page. */
const families = new Map<string, Promise<string>>();

function register(key: string, source: string | ArrayBuffer): Promise<string> {
  const add = async (family: string): Promise<string> => {
    document.fonts.add(await new FontFace(family, source).load());
    return family;
  };
  const family = families.get(key) ?? add(`glyphs-${families.size}`);
  families.set(key, family);
  return family;
}

export function builtInFontFamily(): Promise<string> {
  return register('built-in', `url("${fontAwesomeUrl}")`);
}

/** Adds a font to the page and resolves to its CSS family. */
export async function fontFamilyOf(bytes: Uint8Array): Promise<string> {
  if (!isFont(bytes)) throw new Error('its font file is not a font');
  const { buffer } = bytes.slice();
  return register(new Uint8Array(await crypto.subtle.digest('SHA-256', buffer)).join(), buffer);
}
