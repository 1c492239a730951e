// The path that the site is served under, with a slash at each end.
export const BASE = import.meta.env.BASE_URL;
