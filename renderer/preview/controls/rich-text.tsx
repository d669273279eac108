import DOMPurify from 'dompurify';
import type { ReactNode } from 'react';

/** Text and its emphasis only: nothing that runs, loads, links or leaves its box. */
const harmless = {
  ALLOWED_TAGS:
    'b strong i em u s sub sup small big font span br hr p div pre code h1 h2 h3 h4 ul ol li table tr th td'.split(
      ' ',
    ),
  ALLOWED_ATTR: ['color', 'size', 'align'],
  ALLOW_DATA_ATTR: false,
  ALLOW_ARIA_ATTR: false,
};

/** A text whose style says `textFormat="html"`. */
export function RichText({ html }: { html: string }): ReactNode {
  return (
    <span
      className="run-rich-text"
      dangerouslySetInnerHTML={{ __html: DOMPurify.sanitize(html, harmless) }}
    />
  );
}
