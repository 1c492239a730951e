// The API entries, for search.
import { apiEntries } from '../authoring/api-index.ts';
import { readPages } from '../authoring/pages.ts';

export const GET = () => Response.json(apiEntries(readPages()));
