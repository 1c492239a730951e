// Runs once before the unit tests.
export { packLibrary as setup } from './pack-library.ts';
