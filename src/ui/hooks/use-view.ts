import { createContext, useContext } from 'react';
import type { Theme } from '../theme.ts';

/** The theme, and the room there is to draw in. */
export interface View extends Theme {
  readonly width: number;
  readonly height: number;
}

export const ViewContext = createContext<View | undefined>(undefined);

export function useView(): View {
  const view = useContext(ViewContext);
  if (!view) throw new Error('a component was drawn outside the display');
  return view;
}
