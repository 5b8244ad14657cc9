import { BUILT_IN } from '../formats';

export const { layouts: LAYOUTS, withId: layoutWithId } = BUILT_IN;
