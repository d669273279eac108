// Undo belongs to the document wherever the focus is, with one exception: text typed into a field that has
// not reached the document yet. That is the newest change, so it is undone first, by the field itself.

type Field = HTMLInputElement | HTMLTextAreaElement;

let typing: { readonly field: Field; readonly valueBefore: string } | undefined;

export function watchFieldTyping(): void {
  window.addEventListener('beforeinput', ({ target, inputType }) => {
    // Enter announces a line break even where it only commits the field.
    if (target instanceof HTMLInputElement && inputType === 'insertLineBreak') return;
    const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (isField && target !== typing?.field && !target.matches('.monaco-editor .inputarea')) {
      typing = { field: target, valueBefore: target.value };
    }
  });
  window.addEventListener('focusout', forgetFieldTyping);
}

/** For when the document has changed, so that its history is the newer one. */
export function forgetFieldTyping(): void {
  typing = undefined;
}

export function hasFieldTyping(): boolean {
  return (
    typing !== undefined &&
    typing.field === document.activeElement &&
    typing.field.value !== typing.valueBefore
  );
}

/** Fields hand over their text when they lose the focus. A running form's fields are not the document's. */
export function commitFieldTyping(): void {
  const field = typing?.field;
  if (!field || !hasFieldTyping() || field.closest('[data-own-keys]')) return;
  field.blur();
  field.focus();
}
