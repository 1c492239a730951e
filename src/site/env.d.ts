// The types of `import.meta.env`, of imports such as `?inline` and `?worker`, and of Starlight's route data.
/// <reference types="astro/client" />
/// <reference types="@astrojs/starlight" />
