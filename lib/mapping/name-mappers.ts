/** Before a capital that follows a small letter or a digit, or that ends an acronym by starting a word. */
const WORD_START = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;

/** A `nameMapper`: `httpPort` and `HTTPPort` become `http_port`. */
export function snakeCase(name: string): string {
  return name.replace(WORD_START, '_').toLowerCase();
}

/** A `nameMapper`: `httpPort` and `HTTPPort` become `HTTP_PORT`. */
export function screamingSnakeCase(name: string): string {
  return name.replace(WORD_START, '_').toUpperCase();
}
