export interface ErrorDetails {
  /** What was found, as a sentence. */
  message: string;
  /** The file at fault, where there is one. */
  file?: string;
  /** What the user can do about it. */
  hint?: string;
  cause?: unknown;
}

/** A failure that the user can understand and fix. `code` is stable across releases. */
export class EveMakerError extends Error {
  readonly code: string;
  readonly file: string | undefined;
  readonly hint: string | undefined;

  constructor(code: string, { message, file, hint, cause }: ErrorDetails) {
    super(message, cause === undefined ? undefined : { cause });
    this.name = "EveMakerError";
    this.code = code;
    this.file = file;
    this.hint = hint;
  }
}
