/** Drops what people vary when they type a name: letter case and the marks between words. */
export const foldName = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

const LONGEST_NAME = 100;
const MOST_LISTED = 30;

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let y = 0; y < from.length; y++) {
    const above = row;
    let left = y + 1;
    row = above.map((distance, x) => {
      if (x > 0) left = Math.min(left + 1, distance + 1, (above[x - 1] ?? 0) + Number(from[y] !== to[x - 1]));
      return left;
    });
  }
  return row[to.length] ?? 0;
}

/** Up to three names that are a few slips away from `given`, or that contain it. */
export function nearestNames(given: string, names: readonly string[]): string[] {
  const folded = foldName(given).slice(0, LONGEST_NAME);
  const slips = folded.length < 4 ? 1 : Math.max(2, folded.length / 5);
  return names
    .map((name) => ({ name, distance: editDistance(folded, foldName(name)) }))
    .filter(
      ({ name, distance }) => distance <= slips || (folded.length >= 3 && foldName(name).includes(folded)),
    )
    .sort((a, b) => a.distance - b.distance)
    .slice(0, 3)
    .map(({ name }) => name);
}

/** A remedy for a name that is not among `names`. */
export function suggestName(given: string, names: readonly string[]): string {
  const nearest = nearestNames(given, names);
  const guess = nearest.length > 0 ? `Did you mean ${nearest.join(" or ")}?` : "";
  if (names.length <= MOST_LISTED) return `${guess} Choose from: ${names.join(", ")}.`.trim();
  return guess || `Choose a name such as ${names.slice(0, 5).join(", ")}.`;
}
