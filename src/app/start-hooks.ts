/** What `App.start` awaits first. The test kit loads its part of the toolkit here, and so not before it is needed. */
export const startHooks = new Set<() => Promise<unknown>>();
