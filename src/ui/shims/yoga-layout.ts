// The build puts this in place of Ink's layout engine, whose own entry point awaits at the top level: a CommonJS
// bundle cannot. Ink uses the engine only once it renders.
import { loadYoga } from 'yoga-layout/load';

const yoga = {};

export async function startYoga(): Promise<void> {
  Object.assign(yoga, await loadYoga());
}

export default yoga;
