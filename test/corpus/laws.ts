import { diffArrays } from 'diff';
import { keyLabelsOf } from '../../core/edit/commands/settings';
import { cellsOf, ownerOf, staticTextOf, tagOf, withDescendants } from '../../core/edit/outline/element';
import { sourceRanges } from '../../core/edit/outline/locate';
import { outlineOf } from '../../core/edit/outline/outline';
import { commentsOf } from '../../core/edit/source/lines';
import { compileForm } from '../../core/form/compile-form';
import { LineIndex } from '../../core/text/line-index';
import { applyEdits } from '../../core/text/text-edit';
import { intended } from './intended';

/** What `values` has more often than `others`. */
function surplus(values, others) {
  const counts = new Map();
  for (const value of others) counts.set(value, (counts.get(value) ?? 0) + 1);
  return values.filter((value) => counts.set(value, (counts.get(value) ?? 0) - 1).get(value) < 0);
}

const errorsOf = (form) =>
  form.diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);
const commentsIn = (form) =>
  form.main.unit.syntax.tokens
    .flatMap(({ trivia }) => commentsOf(trivia))
    .map((comment) => comment.trim().replace(/\s+/g, ' '));
const fieldNames = (items) => items.map(({ holder }) => holder.attributes.name);
const ownElements = (outline) =>
  [...outline.elements.values()].filter(({ scope }) => scope === outline.form.main);

/** The elements that a command is about, and so may change. */
function subjectsOf(intent, before) {
  const named = [...(intent.ids ?? []), intent.id].flatMap((id) => before.get(id) ?? []);
  if (['duplicate', 'setTabStop', 'insertLane'].includes(intent.do)) return [];
  if (intent.do === 'deleteLane')
    return withDescendants(named[0]).filter(({ role, shapes }) =>
      shapes.some(({ is, x, y, width, height }) =>
        intent.axis === 'y'
          ? y <= intent.at && intent.at < y + height
          : is === 'tag' && role !== 'column' && x <= intent.at && intent.at < x + width,
      ),
    );
  if (intent.do === 'captionsToLabels')
    return withDescendants(named[0]).filter(({ role }) => role === 'text');
  if (intent.do === 'setRows' && named[0].role === 'item')
    return named[0].parent.children.filter(({ shapes }) => shapes.length === named[0].shapes.length);
  return named.flatMap((element) => withDescendants(element));
}

/** What a command that is about something else must leave of an item. */
function factsOf(element, isPlaceKept) {
  // Numbers that count through the form, a list's rows and a column's summary follow from the others.
  const derived = /^(fieldId|tabIndex|pos[XY]|pageSize|step[XY]|aggregate.*|tabName|\w+Column)$/;
  const own = (node) =>
    Object.entries(node.attributes)
      .sort()
      .filter(([name]) => !derived.test(name) && !(element.role === 'region' && /^(grid|width)/.test(name)));
  const nodes = !element.node
    ? []
    : element.role === 'region'
      ? [element.node]
      : [element.node, ...element.node.children];
  const { x, y } = (isPlaceKept && cellsOf(element)) || {};
  return JSON.stringify([
    element.kind,
    tagOf(element)?.key,
    staticTextOf(element),
    x,
    y,
    nodes.filter(({ tag }) => tag !== 'LStr').map(own),
  ]);
}

function changedItems(intent, result, { before, after, subjects }) {
  const isItem = ({ role, block }) => !block && !['container', 'record', 'hbox'].includes(role);
  // The columns of a list and the parts of an hbox tag flow after each other.
  const isPlaceKept = ({ role }) => !result.hasPushed && ['item', 'text', 'region'].includes(role);
  const facts = (elements) =>
    elements.filter(isItem).map((element) => factsOf(element, isPlaceKept(element)));
  return surplus(
    facts(ownElements(before).filter((element) => !subjects.includes(element))),
    facts(ownElements(after)),
  );
}

/** The lines of the old text that the command had a reason to touch. */
function touchableLines(intent, result, { before, after, subjects, selected }) {
  const { form } = before;
  const { syntax, preprocessed } = form.main.unit;
  const index = new LineIndex(form.text);
  const lines = new Set();
  const allowSource = ({ start, end }) => {
    for (let line = index.positionAt(start).line; line <= index.positionAt(end).line; line++) lines.add(line);
  };
  const allow = (range) => range && allowSource(preprocessed.map.locateInMain(range));
  const allowDrawing = (element) =>
    [...element.shapes, element.column?.title].forEach((shape) => shape?.rows.forEach(allow));
  const allowRows = (area, { y, height }) =>
    before
      .get(area?.id)
      ?.block?.area?.lines.slice(Math.max(0, y - 1), y + height)
      .forEach(allow);

  for (const element of subjects) {
    sourceRanges(element, before).forEach(allowSource);
    allow(element.block);
    allowDrawing(element);
    // A container that is left empty goes too.
    for (let { parent } = element; element.block && parent?.children.length === 1; parent = parent.parent)
      allow(parent.block);
  }
  const arrived = selected.flatMap((element) => withDescendants(element));
  for (const { area, shapes } of arrived) for (const shape of shapes) allowRows(area, shape);
  for (const element of [...subjects, ...selected, before.get(intent.target?.into)]) {
    const list = [element, element?.parent, element?.parent?.parent].find((other) =>
      other?.children.some(({ column }) => column),
    );
    for (const shape of after.get(list?.id)?.shapes ?? []) allowRows(list.area, shape);
    for (const column of list && before.get(list.id) ? withDescendants(before.get(list.id)) : []) {
      allowDrawing(column);
      // A title that loses its room becomes an attribute.
      if (column.column?.title) allow(ownerOf(column));
    }
  }
  const placeOf = ({ id, shapes }) =>
    JSON.stringify([id, shapes.map(({ x, y, width, height }) => [x, y, width, height])]);
  const stillThere = new Set(ownElements(after).map(placeOf));
  for (const element of result.hasPushed ? ownElements(before) : []) {
    if (stillThere.has(placeOf(element))) continue;
    allowDrawing(element);
    for (const shape of element.shapes) allowRows(element.area, shape);
    for (const shape of after.get(element.id)?.shapes ?? []) allowRows(element.area, shape);
  }
  const lostFields = surplus(fieldNames(form.main.index.items), fieldNames(after.form.main.index.items)).map(
    (name) => name?.split('.')[1],
  );
  for (const element of ownElements(before)) {
    const owner = ownerOf(element);
    const namesLostField = owner?.attributes.some(
      ({ keyword, value }) =>
        keyword.endsWith('COLUMN') && lostFields.includes(value.at(-1).text.toLowerCase()),
    );
    const isRenumbered = intent.do === 'setTabStop' && element.item;
    if (namesLostField || isRenumbered) sourceRanges(element, before).forEach(allowSource);
  }
  const allFields = (some) => fieldNames(some.main.index.items).join();
  for (const record of form.records.filter((declared) => declared.syntax)) {
    const now = after.form.records.find(({ name }) => name === record.name);
    const isOpenEnded =
      record.syntax.members.some(({ isAll, last }) => isAll || last) &&
      allFields(form) !== allFields(after.form);
    if (
      !now ||
      isOpenEnded ||
      fieldNames(now.fields).join() !== fieldNames(record.fields).join() ||
      now.syntax.size?.text !== record.syntax.size?.text
    )
      allow(record.syntax);
  }
  for (const [index, { screenSize, start, headerEnd }] of syntax.roots.entries()) {
    const { area } = after.form.main.unit.syntax.roots[index] ?? {};
    if (area?.height > screenSize?.height || area?.width > screenSize?.width)
      allow({ start, end: headerEnd });
  }
  if (intent.do === 'setSetting') allow(intent.setting === 'DELIMITERS' ? syntax.delimiters : syntax.sample);
  if (intent.do === 'setKeyLabel')
    allow(keyLabelsOf(syntax).find(({ key }) => key.toLowerCase() === intent.key.toLowerCase())?.entry);
  if (after.records.length === 0) allow(syntax.instructions);
  if (syntax.tables?.entries.length !== after.form.main.unit.syntax.tables?.entries.length)
    allow(syntax.tables?.entries.at(-1));
  // New text may have to end a last definition, or start where a line holds more than one thing.
  if (
    form.text[
      preprocessed.map.locateInMain(syntax.attributes?.entries.at(-1) ?? { start: 0, end: 0 }).end - 1
    ] !== ';'
  )
    allow(syntax.attributes?.entries.at(-1));
  return lines;
}

function needlessLines(intent, result, context) {
  const { before, after } = context;
  const structureOf = (outline) =>
    ownElements(outline)
      .filter(({ role }) => role === 'container')
      .map(({ id, kind }) => id + kind)
      .join();
  // Containers are indented by their depth, so a change of structure shifts lines.
  const changesDepth = structureOf(before) !== structureOf(after);
  const linesOf = ({ form }) => form.text.split('\n').map((line) => (changesDepth ? line.trimStart() : line));
  const touchable = touchableLines(intent, result, context);
  const fixed = linesOf(before).filter((line, index) => !touchable.has(index + 1) && line.trim() !== '');
  // Every other line has to be there still, in its order. Only a container that is moved changes that.
  const lost = diffArrays(fixed, linesOf(after)).flatMap(({ removed, value }) => (removed ? value : []));
  return lost.filter((line) => !wasOnlyBroken(line, after.form.text));
}

/** A line with several things on it is broken in two to put a new one between them. */
function wasOnlyBroken(line, text) {
  const words = line.trim().split(/\s+/);
  return (
    words.length > 1 &&
    /\b(END|LAYOUT|GRID|VBOX|HBOX|GROUP|PAGE|FOLDER|TABLE|STACK)\b.*\b(END|GRID|VBOX|HBOX|GROUP|PAGE|FOLDER|TABLE|STACK)\b/i.test(
      line.replace(/(--|#).*/, ''),
    ) &&
    words.every((word) => text.includes(word))
  );
}

/** How an applied command breaks the laws of editing; nothing when it keeps them. */
export function breaches(form, intent, result) {
  const text = applyEdits(form.text, result.edits);
  if (text !== result.form.text) return ['its edits do not give its text'];
  const [before, after] = [outlineOf(form), outlineOf(compileForm(form.path, text, form.environment))];
  // What is selected after a deletion is a bystander, which gives no right to touch its lines.
  const selected = intent.do === 'remove' ? [] : result.selection.map((id) => after.get(id));
  const old = before.get(intent.id ?? intent.ids?.[0]);
  const context = {
    before,
    after,
    selected,
    old,
    now: selected.at(-1),
    subjects: subjectsOf(intent, before),
  };
  const found = {
    'a new error': surplus(errorsOf(after.form), errorsOf(form)),
    'a comment is lost': surplus(commentsIn(form), commentsIn(after.form)),
    'another item changed': changedItems(intent, result, context),
    'a line changed without need': needlessLines(intent, result, context),
    'definitions were reordered': reordered(form, after.form),
  };
  const needsSelection = !['remove', 'unwrap', 'setSetting', 'setKeyLabel'].includes(intent.do);
  const isIntended = (context.now || !needsSelection) && intended[intent.do](intent, context);
  return [
    ...(isIntended ? [] : ['not the intended tree']),
    ...Object.entries(found).flatMap(([law, cases]) => (cases.length > 0 ? `${law}: ${cases[0]}` : [])),
  ];
}

function reordered(before, after) {
  const tags = (form) =>
    form.main.unit.syntax.attributes?.entries.flatMap(({ tag, kind }) => (tag ? `${kind} ${tag.key}` : [])) ??
    [];
  const [old, now] = [tags(before), tags(after)];
  const kept = now.filter((tag) => old.includes(tag));
  return old.filter((tag) => now.includes(tag)).filter((tag, index) => tag !== kept[index]);
}
