/** The name of the runtime, if it only imitates Node. */
export function foreignRuntime(): string | null {
  if (process.versions.bun) return 'Bun';
  return process.versions.deno ? 'Deno' : null;
}

/** Throws under Bun and Deno. The drivers poll through Node's own libuv, for lack of which those abort or hang. */
export function requireNode(): void {
  const name = foreignRuntime();
  if (name) throw new Error(`Wayframe needs Node.js, and does not run on ${name}. Start the program with \`node\`.`);
}
