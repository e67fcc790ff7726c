/** How `parse` reads. */
export interface DecodeOptions {
  /** `false` makes lists of repeated keys, and not of `key[]`. */
  bracketedArray?: boolean;
}

/** How `stringify` writes. `section`, `align` and `sort` write the whole text anew; the rest shape new lines. */
export interface EncodeOptions {
  /** The section for the top keys, and the parent of all the others. */
  section?: string;
  /** Lines up the `=` of each section. It implies `whitespace`. */
  align?: boolean;
  /** Sorts sections and keys by name. */
  sort?: boolean;
  /** Puts spaces around `=`. */
  whitespace?: boolean;
  /** Puts a blank line below each header. */
  newline?: boolean;
  /** `win32` ends lines with CRLF, and any other with LF. */
  platform?: string;
  /** `false` writes a list as a repeated key, without `[]`. */
  bracketedArray?: boolean;
  /** The text to keep, for an object that `parse` did not return itself, such as a copy. */
  original?: string;
}
