// The long options together with the Ink screens, in one bundle, so that the engine is loaded only once.
import { screens } from '../ui/main.ts';
import { main as run } from './main.ts';

export const main = (): Promise<never> => run(screens);
