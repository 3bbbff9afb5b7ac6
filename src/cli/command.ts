/** What a subcommand's module exports. */
export interface Command {
  /** The text for `--help`. */
  readonly usage: string;
  /** Runs with the arguments after the command's name, and resolves to the exit status. */
  run(args: string[]): Promise<number>;
}

/** A wrong command line, which ends in exit status 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
