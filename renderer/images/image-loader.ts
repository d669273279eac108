import { dirname } from 'pathe';
import { isFailure, messageOf } from '../../core/host/failure';
import { builtInFontPath } from '../../core/resources/images/built-in-paths';
import type { ImageLookup, ImageRequest, ImageSource } from '../../core/resources/images/image-source';
import { lookUpImage } from '../../core/resources/images/look-up-image';
import type { AsyncFileSource } from '../../core/text/file-source';
import { remembered } from '../../core/text/remembered';
import type { ProjectEnvironment } from '../document/project-environment';
import { host } from '../host/host';
import { builtInFontFamily, fontFamilyOf } from './glyph-fonts';
import { pictureOf, type Picture } from './pictures';
import { consentFor } from './server-consent';

interface GlyphImage {
  readonly kind: 'glyph';
  /** Loaded already, so a canvas can draw with it. */
  readonly fontFamily: string;
  readonly character: string;
  readonly color?: string;
}

/** Shown as a placeholder, with `message` as the warning. */
interface MissingImage {
  readonly kind: 'missing';
  readonly message: string;
  /** For an image that only waits for the user to allow its server. */
  readonly allow?: () => Promise<void>;
}

type Content = Picture | GlyphImage | MissingImage;

export type LoadedImage = Content & { readonly lookup: ImageLookup };

const missing = (message: string): MissingImage => ({ kind: 'missing', message });

async function contentOf(source: ImageSource, disk: AsyncFileSource): Promise<Content> {
  if (source.kind !== 'glyph') {
    const bytes = await (source.kind === 'file' ? disk.readBytes(source.path) : host.fetchImage(source.url));
    return isFailure(bytes) ? missing(bytes.message) : pictureOf(bytes);
  }
  const glyph = {
    kind: 'glyph',
    character: String.fromCodePoint(source.codePoint),
    color: source.color,
  } as const;
  if (source.font === builtInFontPath) return { ...glyph, fontFamily: await builtInFontFamily() };
  const bytes = await disk.readBytes(source.font);
  return isFailure(bytes) ? missing(bytes.message) : { ...glyph, fontFamily: await fontFamilyOf(bytes) };
}

/** The images of one document's environment, each loaded once. */
export class ImageLoader {
  private readonly images = new Map<string, LoadedImage | undefined>();
  private readonly listeners = new Set<() => void>();

  /** The canvas and the preview get the same loader, and so the same images. */
  static readonly of = remembered((environment: ProjectEnvironment) => new ImageLoader(environment));

  private constructor(private readonly environment: ProjectEnvironment) {}

  /**
   * Undefined while the image loads; listeners hear when it is there. `directory` is the working folder of
   * the program that shows it.
   */
  get(
    name: string,
    isFieldValue = false,
    directory = dirname(this.environment.documentPath),
  ): LoadedImage | undefined {
    const key = `${isFieldValue} ${directory} ${name}`;
    if (!this.images.has(key)) {
      this.images.set(key, undefined);
      void this.load({ name, isFieldValue, directory }, (image) => {
        this.images.set(key, image);
        for (const listener of this.listeners) listener();
      });
    }
    return this.images.get(key);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private async load(request: ImageRequest, deliver: (image: LoadedImage) => void): Promise<void> {
    const { name } = request;
    const lookup = await this.environment.files.settle(() => lookUpImage(this.environment, request));
    const { source, attempts } = lookup;
    if (!source) {
      const refusal = attempts.find(({ outcome }) => outcome === 'refused')?.note ?? '';
      return deliver({ ...missing(`The image "${name}" was not found. ${refusal}`.trim()), lookup });
    }
    if (source.kind === 'remote') {
      const { given, give } = consentFor(source.server);
      deliver({ ...missing(`Images from ${source.server} load once you allow them.`), allow: give, lookup });
      await given;
    }
    const content = await contentOf(source, this.environment.disk).catch((error: unknown) =>
      missing(`The image "${name}" cannot be shown: ${messageOf(error)}.`),
    );
    deliver({ ...content, lookup });
  }
}
