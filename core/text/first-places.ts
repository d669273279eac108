/** What `indexOf` gives for each of the values, for a list that is searched often. */
export function firstPlaces<Value>(values: readonly Value[]): Map<Value, number> {
  const places = new Map<Value, number>();
  values.forEach((value, at) => places.has(value) || places.set(value, at));
  return places;
}
