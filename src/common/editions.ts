// The editions that a reader can choose.
import type { Edition } from '../contract.ts';

export const EDITIONS: readonly Edition[] = ['2015', '2018', '2021', '2024'];
export const DEFAULT_EDITION: Edition = '2024';

export const isEdition = (value: unknown): value is Edition => EDITIONS.some((edition) => edition === value);
