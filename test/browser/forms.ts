/** Line 4 is the caption and its field; line 9, the definition. */
export function formWith(caption = 'Name') {
  return `LAYOUT\nGRID\n{\n${caption} [f1      ]\n}\nEND\nEND\nATTRIBUTES\nEDIT f1 = FORMONLY.name;\nEND\n`;
}
