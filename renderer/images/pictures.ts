import { imageTypeOf } from '../../core/resources/images/file-format';

export interface Picture {
  readonly kind: 'picture';
  /** For `<img>` and CSS. A `data:` address has an origin of its own, so an SVG's script can reach nothing. */
  readonly url: string;
  /** Decoded, for drawing on a canvas. */
  readonly element: HTMLImageElement;
}

const maximumPixels = 100_000_000;

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error('it could not be read'));
    reader.readAsDataURL(blob);
  });
}

/** Browsers do not show TIFF. */
async function tiffAsPng(bytes: Uint8Array): Promise<Blob> {
  const { default: tiff } = await import('utif2');
  const { buffer } = bytes.slice();
  const [page] = tiff.decode(buffer);
  // Tags 256 and 257 are the width and the height.
  const pixels = Number(page?.t256) * Number(page?.t257);
  if (!page || !(pixels > 0 && pixels <= maximumPixels)) throw new Error('it is damaged or too large');
  tiff.decodeImage(buffer, page);
  const canvas = new OffscreenCanvas(page.width, page.height);
  const content = new ImageData(Uint8ClampedArray.from(tiff.toRGBA8(page)), page.width, page.height);
  canvas.getContext('2d')?.putImageData(content, 0, 0);
  return canvas.convertToBlob();
}

/** The picture in a file or a BYTE value. Rejects, with the end of a sentence, when there is none. */
export async function pictureOf(bytes: Uint8Array): Promise<Picture> {
  const type = imageTypeOf(bytes);
  if (!type) throw new Error('it is not a BMP, GIF, ICO, JPG, PNG, SVG or TIFF image');
  const url = await dataUrl(
    type === 'image/tiff' ? await tiffAsPng(bytes) : new Blob([bytes.slice()], { type }),
  );
  const element = Object.assign(new Image(), { src: url });
  await element.decode().catch((cause: unknown) => {
    throw new Error('it is damaged', { cause });
  });
  return { kind: 'picture', url, element };
}
