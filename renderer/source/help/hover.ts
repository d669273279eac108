import type { Explanation } from '../../../core/help/help';
import type { OpenDocument } from '../../document/open-document';
import { ImageLoader, type LoadedImage } from '../../images/image-loader';
import { themeValue } from '../../ui/theme';
import type * as monaco from '../monaco';

/** In pixels. */
const largestSide = 96;
const glyphBox = { width: 32, height: 32 };

/** Names and captions come from the user's files, and must not be read as Markdown. */
const plain = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

function loaded(document: OpenDocument, name: string): Promise<LoadedImage> {
  const loader = ImageLoader.of(document.state.environment);
  return new Promise((resolve) => {
    const look = (): void => {
      const image = loader.get(name);
      if (!image) return;
      stop();
      resolve(image);
    };
    const stop = loader.subscribe(look);
    look();
  });
}

function pictureIn(image: LoadedImage): string {
  if (image.kind === 'missing') return plain(image.message);
  const canvas = document.createElement('canvas');
  const { width, height } = image.kind === 'picture' ? image.element : glyphBox;
  const scale = Math.min(1, largestSide / Math.max(width, height));
  Object.assign(canvas, { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  const context = canvas.getContext('2d');
  if (image.kind === 'picture') context?.drawImage(image.element, 0, 0, canvas.width, canvas.height);
  else if (context) {
    context.font = `28px "${image.fontFamily}"`;
    context.fillStyle = image.color ?? themeValue('text');
    context.fillText(image.character, 0, 26);
  }
  return `![The image](${canvas.toDataURL()})`;
}

export async function hoverOf(
  document: OpenDocument,
  { range, title, text, image }: Explanation,
): Promise<monaco.languages.Hover> {
  const place = document.source.rangeOf(range);
  const parts = [
    `**${plain(title.trim())}**`,
    text && plain(text),
    image && pictureIn(await loaded(document, image)),
  ];
  return { range: place, contents: [{ value: parts.filter(Boolean).join('\n\n') }] };
}
