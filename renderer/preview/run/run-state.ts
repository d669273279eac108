import type {
  Inspection,
  ListView,
  NodeData,
  NodeId,
  Outcome,
  Problem,
  TraceEntry,
  Update,
} from '../../../core/dialog/protocol';
import type { Screen } from '../../../core/dialog/screen';
import { counted } from '../../../core/text/counted';

export interface FiredBlock extends TraceEntry {
  /** Counts from the start of the run. */
  readonly number: number;
  /** What the block met or did, such as the text of its field. */
  readonly detail: string;
}

export interface ImageUse {
  readonly name: string;
  readonly isFieldValue: boolean;
}

/** What the preview knows of a run. */
export interface RunState {
  readonly root: NodeData;
  readonly lists: ReadonlyMap<NodeId, ListView>;
  readonly hasStarted?: boolean;
  readonly update?: Update;
  readonly outcome?: Outcome;
  readonly output: readonly string[];
  readonly warnings: readonly Problem[];
  readonly blocks: readonly FiredBlock[];
  /** The last of each that the run had, so that they can still be read when the dialog is over. */
  readonly fields: Inspection['fields'];
  readonly query?: Inspection['query'];
  readonly images: readonly ImageUse[];
}

/** A program in a loop must not fill the page's memory. */
const linesKept = 1000;

function appended<Line>(lines: readonly Line[], more: readonly Line[]): readonly Line[] {
  return more.length === 0 ? lines : [...lines, ...more].slice(-linesKept);
}

function detailOf(entry: TraceEntry, { inspection, completer, trace }: Update): string {
  const [, event, name = ''] = /^(AFTER FIELD|ON CHANGE) (\S+)$/.exec(entry.block) ?? [];
  // The buffers are those of the end of the update, which for a list may be another row's.
  if (trace.some(({ block }) => block.startsWith('BEFORE ROW'))) return '';
  const field = inspection?.fields.find((each) => `.${each.name}`.endsWith(`.${name}`));
  const text = field?.buffer ? JSON.stringify(field.buffer) : '';
  if (event !== 'ON CHANGE' || !completer) return text;
  return `${text} → ${counted(completer.items.length, 'proposal')}`;
}

/** The state after an update, which `screen` has taken already. */
export function withUpdate(state: RunState, update: Update, screen: Screen): RunState {
  const fired = state.blocks.at(-1)?.number ?? 0;
  const { inspection } = update;
  const listsChanged = update.lists.length > 0 || state.lists.size !== screen.lists.size;
  return {
    ...state,
    root: screen.root,
    lists: listsChanged ? new Map(screen.lists) : state.lists,
    update,
    output: appended(state.output, update.output),
    warnings: appended(state.warnings, update.warnings),
    blocks: appended(
      state.blocks,
      update.trace.map((entry, at) => ({
        ...entry,
        number: fired + at + 1,
        detail: detailOf(entry, update),
      })),
    ),
    fields: inspection && update.dialog ? inspection.fields : state.fields,
    query: inspection?.query ?? state.query,
  };
}
