import { create } from 'zustand';
import type { Preferences } from '../../core/host/session';

/** The host keeps these: a browser's own storage goes by the port, which differs from run to run. */
export const usePreferences = create<Preferences>(() => ({
  theme: 'system',
  keepsColumns: false,
  addsCaptions: true,
  hasUniformCells: false,
}));
