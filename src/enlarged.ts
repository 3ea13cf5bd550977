/** A copy of `array` with room for at least `length` cells. */
export function enlarged<Cells extends Uint8Array | Uint16Array | Uint32Array | Int32Array | Float32Array>(
  array: Cells,
  length: number,
): Cells {
  const larger = new (array.constructor as new (length: number) => Cells)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}
