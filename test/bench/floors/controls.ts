// On F5, builds the controls of the benchmark's 50 fields with nothing but the DOM.
function element(tag, properties = {}, children = []) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const plain = () => element('input', { size: 12 });
const withButton = () => element('span', {}, [plain(), element('button', { textContent: '…' })]);
const choice = () => element('select', {}, [new Option('Open'), new Option('Closed')]);
const controls = [plain, withButton, plain, choice, withButton];

addEventListener('keydown', (event) => {
  if (event.key !== 'F5') return;
  event.preventDefault();
  const fields = Array.from({ length: 50 }, (_, index) => [
    element('label', { textContent: `Item ${index + 1}` }),
    controls[index % controls.length](),
  ]);
  const grid = element(
    'div',
    { style: 'display: grid; grid-template-columns: repeat(8, auto)' },
    fields.flat(),
  );
  document.body.replaceChildren(grid);
  grid.querySelector('input').focus();
});
