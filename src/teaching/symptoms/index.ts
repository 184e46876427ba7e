// What the UI needs of the catalogue. It is a bundle of its own, so that the first frame does not wait for it.
export { checksOf, pressedParts, symptomTopic } from './answer.ts';
export { faultsOf, symptoms, titleOf } from './catalogue.ts';
export { searchSymptoms } from './search.ts';
