import { descendants, isField } from '../../form/tree/form-node';
import type { NodeData, NodeId, UserEvent } from '../protocol';
import type { Screen } from '../screen';
import { fieldsNamed, pageOnTop } from './find-on-screen';

const word = (name: string): string => (/^[^\s"#]+$/.test(name) ? name : JSON.stringify(name));
const pageName = ({ attributes }: NodeData): string => word(attributes.name ?? attributes.text ?? '');

/** Writes what a user does in the preview as a script that `formwright run` replays. */
export class ScriptRecorder {
  private lines: string[] = [];
  /** Where the steps of the last event start. */
  private lastEventAt = 0;
  /** The fields that the user has changed since the last expectations. */
  private readonly changed = new Set<NodeId>();
  /** The start of the last line, if a further edit of the same field replaces it. */
  private editing?: string;
  private checked = 0;
  private waited = 0;

  constructor(private readonly screen: Screen) {}

  get text(): string {
    return this.withWaits()
      .map((line) => `${line}\n`)
      .join('');
  }

  /** Call with each event as it is sent. */
  record(event: UserEvent): void {
    const steps = this.stepsOf(event);
    if (steps.length === 0) return;
    this.catchUp();
    const edit = event.kind === 'edit' ? `set ${this.fieldName(event.field)} ` : undefined;
    if (edit && edit === this.editing) this.lines.pop();
    this.editing = edit;
    const field = this.changedBy(event);
    if (field !== undefined) this.changed.add(field);
    this.lastEventAt = this.lines.length;
    this.lines.push(...steps);
  }

  /** Adds what the screen shows now. Call while the run is idle: after an action, say, and at the end. */
  expect(): void {
    const { screen } = this;
    this.catchUp();
    const { focus, message, error, completer, acknowledged = 0 } = screen.latest ?? {};
    const nodes = (screen.window ? descendants(screen.window) : []) as NodeData[];
    const fields = nodes.filter((node) => isField(node) && this.changed.has(node.id));
    const pages = nodes.flatMap((node) =>
      node.tag === 'Folder' && node.attributes.currentPage ? (pageOnTop(node) ?? []) : [],
    );
    this.lines.push(
      ...fields.map(
        (field) => `expect field ${this.fieldName(field.id)} ${JSON.stringify(screen.textOf(field).trim())}`,
      ),
      ...(completer?.items.length
        ? [`expect completer ${completer.items.map((item) => JSON.stringify(item)).join(' ')}`]
        : []),
      ...(message && message.sequence > this.checked
        ? [`expect message ${JSON.stringify(message.text)}`]
        : []),
      ...(error && error.sequence > this.checked
        ? [`expect error ${error.code ?? JSON.stringify(error.text)}`]
        : []),
      ...pages.map((page) => `expect page ${pageName(page)}`),
      ...(focus ? [`expect focus ${this.fieldName(focus.node)}`] : []),
    );
    this.changed.clear();
    this.checked = acknowledged;
    this.editing = undefined;
  }

  /** The lines with the waits that the run has told of since the last step: one before it, and one after. */
  private withWaits(): readonly string[] {
    const { waited = 0, waitedBeforeEvent = 0 } = this.screen.latest ?? {};
    if (waited <= this.waited) return this.lines;
    const atEvent = Math.max(waitedBeforeEvent, this.waited);
    const wait = (seconds: number): string[] => (seconds > 0 ? [`wait ${seconds}`] : []);
    return [
      ...this.lines.toSpliced(this.lastEventAt, 0, ...wait(atEvent - this.waited)),
      ...wait(waited - atEvent),
    ];
  }

  private catchUp(): void {
    const waited = this.screen.latest?.waited ?? 0;
    if (waited <= this.waited) return;
    this.lines = [...this.withWaits()];
    this.waited = waited;
    this.editing = undefined;
  }

  /** The field whose text an event changes. */
  private changedBy(event: UserEvent): NodeId | undefined {
    if (event.kind === 'edit' || event.kind === 'choose') return event.field;
    return event.kind === 'type' || event.kind === 'pick' ? this.screen.latest?.focus?.node : undefined;
  }

  private fieldName(id: NodeId): string {
    const { name = '', colName = name } = this.screen.node(id)?.attributes ?? {};
    return fieldsNamed(this.screen, colName).length > 1 ? name : colName;
  }

  /** A click in a cell is a click on its row and then on its field. */
  private rowStep(field: NodeId, row: number | undefined): string[] {
    const list = this.screen.listOf(field);
    return list && row !== undefined && row !== list.current ? [`row ${list.record} ${row + 1}`] : [];
  }

  private stepsOf(event: UserEvent): string[] {
    const list = 'list' in event ? this.screen.lists.get(event.list ?? -1) : undefined;
    switch (event.kind) {
      case 'edit':
        return [`set ${this.fieldName(event.field)} ${JSON.stringify(event.text)}`];
      case 'choose':
        return [
          ...this.rowStep(event.field, event.row),
          `set ${this.fieldName(event.field)} ${JSON.stringify(event.value)}`,
        ];
      case 'type':
      case 'pick':
        return [`${event.kind} ${JSON.stringify(event.text)}`];
      case 'focus':
      case 'button':
        return [...this.rowStep(event.field, event.row), `${event.kind} ${this.fieldName(event.field)}`];
      case 'key':
        return [`key ${word(event.key)}`];
      case 'action':
        return [`action ${word(event.name)}`];
      case 'page':
        return [this.screen.node(event.page) ?? []].flat().map((page) => `page ${pageName(page)}`);
      case 'row': {
        const isCell =
          event.field !== undefined && this.screen.node(event.field)?.attributes.dialogType === 'InputArray';
        const click = event.select
          ? `select ${list?.record} ${event.row + 1} ${event.select}`
          : `row ${list?.record} ${event.row + 1}`;
        return [
          click,
          ...(isCell && event.field !== undefined ? [`focus ${this.fieldName(event.field)}`] : []),
        ];
      }
      case 'toggle':
      case 'drag':
      case 'double-click':
        return [`${event.kind} ${list?.record} ${event.row + 1}`];
      case 'move-columns':
        return [`columns ${event.fields.map((id) => this.fieldName(id)).join(' ')}`];
      case 'hide-column':
        return [`column ${this.fieldName(event.field)} ${event.hidden ? 'hidden' : 'shown'}`];
      case 'screen-size':
        return [`screen ${event.size}`];
      case 'drag-over': {
        const { row = 0, isOnto, isCopy } = event;
        return list
          ? [`hover ${list.record} ${row + 1} ${isOnto ? 'onto' : 'before'} ${isCopy ? 'copy' : 'move'}`]
          : [];
      }
      case 'drag-end':
        return [`drop ${event.isDropped ? 'here' : 'nowhere'}`];
      case 'sort':
        if (event.field === undefined) return [`sort ${this.fieldName(list?.columns[0] ?? 0)} none`];
        return [`sort ${this.fieldName(event.field)} ${event.descending ? 'descending' : 'ascending'}`];
      case 'wait':
        return [`wait ${event.seconds}`];
      default:
        return [];
    }
  }
}
