// The real window, with what it offers to the canvas and the preview put where a test can call it.
import '../../../renderer/main';
import { ImageLoader } from '../../../renderer/images/image-loader';
import { activeDocument } from '../../../renderer/workspace/workspace';

Object.assign(globalThis, {
  activeDocument,
  imageNamed: (name) => ImageLoader.of(activeDocument().state.environment).get(name),
});
