/** How a dialect spells booleans and integers. Each gives undefined for text that is not one. */
export interface Literals {
  bool(text: string): boolean | undefined;
  /** Of any size: the caller checks the range of its type. Text too long for any type is not an integer. */
  integer(text: string): bigint | undefined;
}
