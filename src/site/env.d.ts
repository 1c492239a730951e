// The types of `import.meta.env`, and of imports such as `?inline` and `?worker`.
/// <reference types="astro/client" />
