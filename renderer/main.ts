import './ui/theme.css';
import { readAhead } from './workspace/read-ahead';

// Most of the window's code is the editor. The first files and the fonts are fetched while that loads.
const loading = import('./window/show-window');
const beginning = readAhead();
for (const family of ['Inter Variable', 'JetBrains Mono Variable'])
  void document.fonts.load(`12px "${family}"`);
void loading.then(({ showWindow }) => showWindow(beginning));
