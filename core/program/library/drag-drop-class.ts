import { Drag } from '../../dialog/engine/drag';
import { RuntimeError } from '../../values/errors';
import { type Call, nativeClass } from './native';

function oneOf<Word extends string>(call: Call, words: readonly Word[]): Word {
  const word = words.find((each) => each === call.word(0).toLowerCase());
  if (word) return word;
  throw new RuntimeError(null, `${call.name}() takes ${words.join(' or ')}, not "${call.word(0)}".`);
}

const operations = ['move', 'copy'];

export const dragDropClass = nativeClass({}, Drag, {
  setOperation: (drag, call) => void (drag.operation = call.word(0) ? oneOf(call, operations) : null),
  addPossibleOperation: ({ offered }, call) => void offered.push(oneOf(call, operations)),
  getOperation: ({ operation }) => operation,
  setFeedback: (drag, call) => void (drag.feedback = oneOf(call, ['insert', 'select', 'all'])),
  setBuffer: (drag, call) => void (drag.buffer = call.textOrNull(0)),
  getBuffer: ({ buffer }) => buffer,
  setMimeType: (drag, call) => void (drag.mimeType = call.word(0)),
  selectMimeType(drag, call) {
    const isOffered = drag.mimeType === call.word(0);
    if (isOffered) drag.selectedMimeType = drag.mimeType;
    return isOffered;
  },
  getSelectedMimeType: ({ selectedMimeType }) => selectedMimeType,
  getLocationRow: ({ location }) => location.row,
  getLocationParent: ({ location }) => location.parent,
  dropInternal(drag) {
    if (drag.target?.part !== drag.source)
      throw new RuntimeError(
        null,
        'dropInternal() needs the rows to be dropped in the list that they came from.',
      );
    drag.dropInternal();
  },
});
