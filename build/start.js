// `npm start [-- ARGUMENTS]`: sets up what is missing, then runs the command line.
import { hasDisplay } from '../host/loopback/find-browser.js';
import { fetchElectron } from './electron-binary.js';
import { prepare } from './prepare.js';

await prepare();
const needsNoElectron = /^(--(browser|no-open|port|help|version)\b|-[hV]$|(check|compile|import|run)$)/;
if (hasDisplay() && !process.argv.slice(2).some((argument) => needsNoElectron.test(argument)))
  fetchElectron();

// npm moves to the top of the repository, but the user's paths start from where they typed.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../dist/cli/formwright.js');
