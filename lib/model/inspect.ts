/** Node's `console.log` shows what this method returns. Handles show their names, since values can be passwords. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');
