import { create } from 'zustand';
import type { Design } from '../../protocol';

/** The format that is being made. It outlasts its dialog, so that a stray Escape costs nothing. */
export const useDesign = create<{ design?: Design }>(() => ({}));

export const setDesign = (design: Design | undefined): void => useDesign.setState({ design });
