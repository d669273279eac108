const titled = new WeakSet<HTMLElement>();

/** A text that ends in an ellipsis shows whole under the pointer, unless it has a hint of its own. */
export function explainCutTexts(): void {
  document.addEventListener('pointerover', ({ target }) => {
    const element = target instanceof Element && target.closest<HTMLElement>('.truncated, input.input');
    if (!element || (element.closest('[title], .tab') && !titled.has(element))) return;
    const text = element instanceof HTMLInputElement ? element.value : element.textContent;
    titled.add(element);
    if (element.scrollWidth > element.clientWidth) element.title = text;
    else element.removeAttribute('title');
  });
}
