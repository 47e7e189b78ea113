import { cancelSearch, createSearch, deleteSearch, resumeSearch } from '#server/queries/search-changes';
import { getSearch, listSearches } from '#server/queries/searches';
import { DELETED, type Handlers } from '../handler';

export const searchHandlers = {
  createSearch: ({ body }) => createSearch(body).then(getSearch),
  listSearches: ({ query }) => listSearches(query),
  getSearch: ({ id }) => getSearch(id),
  cancelSearch: ({ id }) => cancelSearch(id).then(() => getSearch(id)),
  resumeSearch: ({ id, body }) => resumeSearch(id, body.budget).then(() => getSearch(id)),
  deleteSearch: ({ id }) => deleteSearch(id).then(() => DELETED),
} satisfies Partial<Handlers>;
