import { expect, test } from 'vitest';
import { apiMatches } from './api-matches.ts';

const ENTRIES = ['Box', 'Box::into_raw_with_allocator', 'Box::into_raw', 'Box::leak', 'ThinBox::new'].map((name) => ({
  name,
}));

test.each([
  ['into_raw', ['Box::into_raw', 'Box::into_raw_with_allocator']],
  ['into raw with', ['Box::into_raw_with_allocator']],
  ['std::boxed::Box::<T>::leak(b)', ['Box::leak']],
  ['box leak', ['Box::leak']],
  ['allocator', ['Box::into_raw_with_allocator']],
  ['(', []],
])('%s finds %j', (query, names) => expect(apiMatches(query, ENTRIES).map(({ name }) => name)).toEqual(names));
