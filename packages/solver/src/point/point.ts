/** x within its bounds, and F(x). */
export interface Point {
  readonly x: Float64Array;
  readonly f: Float64Array;
}
