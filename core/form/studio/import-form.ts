import { messageOf } from '../../host/failure';
import { Definitions } from './definitions';
import { readStudioForm, type StudioNode } from './read-studio';
import { writeLayout } from './write-blocks';

export interface ImportedForm {
  /** The text of a `.per` file. */
  readonly text: string;
  /** What could not be carried over as it was, one sentence each. */
  readonly notes: readonly string[];
}

function inFileOrder(node: StudioNode): StudioNode[] {
  return [node, ...node.children.flatMap(inFileOrder)];
}

/** Turns the XML of a Genero Studio form into a `.per` text, or says why it cannot. */
export function importStudioForm(xml: string): ImportedForm | { readonly refusal: string } {
  const notes = new Set<string>();
  const definitions = new Definitions((message) => notes.add(message));
  try {
    const { schema, form, records } = readStudioForm(xml, definitions.note);
    const layout = writeLayout(form, definitions);
    const rest = definitions.sections(inFileOrder(form), records);
    const lines = [...(schema ? [`SCHEMA ${schema}`, ''] : []), ...layout, ...rest];
    return { text: `${lines.join('\n')}\n`, notes: [...notes] };
  } catch (error) {
    return {
      refusal: `This is not a Genero Studio form that can be read. ${messageOf(error).split('\n')[0]}`,
    };
  }
}
