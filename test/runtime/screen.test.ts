import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Screen } from '../../core/dialog/screen';
import { UiTree } from '../../core/dialog/ui/ui-node';
import { gridForm, run, withForm } from './harness';

const dataOf = ({ id, tag, attributes, children }) => ({
  id,
  tag,
  attributes: { ...attributes },
  children: children.map(dataOf),
});
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

const changes = {
  add: (node) => node.add('Group').add('Label'),
  set: (node, _, number) => node.set('text', String(number)),
  unset: (node) => node.set('text', undefined),
  remove: (node) => node.remove(),
  move: (node, other, number) =>
    other.ancestors().includes(node) || other.insert(node, number % (other.children.length + 1)),
};

test('a screen follows any changes of the tree, and keeps the nodes that they leave alone', () => {
  const change = fc.tuple(fc.constantFrom('add', ...Object.keys(changes)), fc.nat(), fc.nat());
  const updates = fc.array(fc.array(change, { maxLength: 12 }), { maxLength: 8 });
  const property = fc.property(updates, (updates) => {
    const tree = new UiTree({ tag: 'UserInterface', attributes: {}, children: [] });
    const screen = new Screen();
    for (const update of updates) {
      const before = screen.root;
      const copy = structuredClone(before);
      for (const [name, first, second] of update) {
        const nodes = tree.root.descendants();
        changes[name](nodes[first % nodes.length], nodes[second % nodes.length], second);
      }
      const patches = tree.takePatches();
      screen.apply({ patches, lists: [] });
      expect(screen.root).toEqual(dataOf(tree.root));
      expect(before).toEqual(copy);
      const named = new Set(
        patches.flatMap(({ id, node }) => (node ? nodesOf(node).map(({ id }) => id) : id)),
      );
      for (const node of nodesOf(screen.root)) expect(screen.node(node.id)).toBe(node);
      for (const old of nodesOf(before)) {
        const ids = nodesOf(old).map(({ id }) => id);
        const isPatched = ids.some((id) => named.has(id) || patches.some(({ parent }) => parent === id));
        if (!isPatched && screen.node(old.id)) expect(screen.node(old.id)).toBe(old);
      }
    }
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test('an element answers to the name that the program last gave it, and to no other', async () => {
  const body = `LET f = ui.Window.getCurrent().getForm()
    LET n = f.findNode("FormField", "formonly.a")
    CALL f.setElementHidden("formonly.a", FALSE)
    CALL n.setAttribute("name", "formonly.Other")
    CALL f.setElementHidden("formonly.other", FALSE)
    CALL n.removeAttribute("name")
    CALL f.setElementHidden("formonly.other", TRUE)
    DISPLAY n.getAttribute("hidden")`;
  const { output, warnings } = await run(
    withForm(gridForm('EDIT a'), body, 'DEFINE f ui.Form, n om.DomNode'),
  );
  expect(output).toEqual(['0']);
  expect(warnings).toEqual(['f has no element formonly.other.']);
});
