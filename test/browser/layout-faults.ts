/** Runs in the page. Lists the widgets of the running form that overlap, and the captions that are cut off. */
export function layoutFaults() {
  const tolerance = 1;
  const window = [...document.querySelectorAll('.run-window')].at(-1);
  const nameOf = (element) =>
    `${element.closest('[data-widget]')?.dataset.widget ?? element.className} "${
      element.querySelector('[data-field]')?.dataset.field ?? element.textContent.slice(0, 30)
    }"`;
  const textBox = (element) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    return range.getBoundingClientRect();
  };
  const sticksOut = (inner, outer, slack = tolerance) =>
    inner.left < outer.left - tolerance ||
    inner.right > outer.right + tolerance ||
    inner.top < outer.top - slack ||
    inner.bottom > outer.bottom + slack;
  const ancestors = (element, selector) => {
    const found = element.parentElement.closest(selector);
    return found ? [found, ...ancestors(found, selector)] : [];
  };

  const faults = [];
  const widgets = [
    ...window.querySelectorAll(
      '.run-item:not(.run-cell *) > *, .run-table, .run-group, .run-group-title:not(:empty), .run-tab',
    ),
  ]
    .map((element) => ({
      element,
      box: element.getBoundingClientRect(),
      pages: ancestors(element, '.run-page'),
      scroller: ancestors(element, '.run-scroller')[0],
    }))
    .filter(({ box }) => box.width > 0 && box.height > 0);
  // The pages of a folder lie on top of one another by design.
  const areOnRivalPages = (a, b) =>
    a.pages.some((page) =>
      b.pages.some((other) => other !== page && other.parentElement === page.parentElement),
    );
  widgets.forEach((a, at) => {
    for (const b of widgets.slice(at + 1)) {
      const width = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
      const height = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
      if (a.scroller !== b.scroller) continue;
      if (a.element.contains(b.element)) {
        if (sticksOut(b.box, a.box)) faults.push(`${nameOf(b.element)} sticks out of ${nameOf(a.element)}`);
      } else if (width > tolerance && height > tolerance && !areOnRivalPages(a, b)) {
        faults.push(`${nameOf(a.element)} overlaps ${nameOf(b.element)}`);
      }
    }
  });

  for (const caption of window.querySelectorAll('.run-caption')) {
    // With SIZEPOLICY = FIXED the form itself asks for the cut.
    if (caption.textContent.trim() === '' || caption.closest('[data-fixed]')) continue;
    const holders = [caption, caption.closest('.run-item > *, .run-item, [role=columnheader], button')];
    // A font's box is a little higher than its line.
    if (holders.some((holder) => holder && sticksOut(textBox(caption), holder.getBoundingClientRect(), 4)))
      faults.push(`The caption "${caption.textContent}" is cut off`);
  }
  return faults;
}
