// The libraries as the product loads them, and nothing of the product.
import Konva from 'konva/lib/Core';
import { editor } from '../../../renderer/source/monaco';

function show(value) {
  editor.create(document.getElementById('editor'), { value, minimap: { enabled: false } });

  const container = document.getElementById('canvas');
  const stage = new Konva.Stage({ container, width: container.clientWidth, height: container.clientHeight });
  stage.add(
    new Konva.Layer().add(new Konva.Shape({ sceneFunc: (context) => context.fillRect(20, 20, 100, 22) })),
  );
}

// A call of fetch notes where it came from. From the top level, that has V8 parse the whole script again.
void Promise.resolve('form.per')
  .then(fetch)
  .then((response) => response.text())
  .then(show);
