/** Line 4 is the caption and its field; line 9, the definition. */
export function formWith(caption = 'Name') {
  return `LAYOUT\nGRID\n{\n${caption} [f1      ]\n}\nEND\nEND\nATTRIBUTES\nEDIT f1 = FORMONLY.name;\nEND\n`;
}

/** Types a comment after the first word of such a form. */
export async function typeComment(designer, text) {
  await designer.caretTo(1, 7);
  await designer.page.keyboard.insertText(` -- ${text}`);
}

export const commented = (form, text) => form.replace('LAYOUT', `LAYOUT -- ${text}`);
