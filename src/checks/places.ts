import type { Location } from '../model/diagnosis.ts';

const MOST_LOCATIONS = 10;

/**
 * Tools print paths from the folder they ran in, or bare file names. Where exactly one changed
 * file ends that way, it is the one that was meant.
 */
export function placeInRepository(locations: Location[], changedPaths: string[]): Location[] {
  const placed = locations.map((location) => {
    if (changedPaths.includes(location.path)) return location;
    const [path, ...rivals] = changedPaths.filter((known) => known.endsWith(`/${location.path}`));
    return path && rivals.length === 0 ? { ...location, path } : location;
  });
  return distinctLocations(placed);
}

/** The first few places, each once, and a file without a line only if no line of it is known. */
export function distinctLocations(locations: Location[]): Location[] {
  const withLine = new Set(locations.filter(({ line }) => line).map(({ path }) => path));
  const telling = locations.filter(({ path, line }) => line || !withLine.has(path));
  return [
    ...new Map(telling.map((place) => [`${place.path}:${place.line}`, place])).values(),
  ].slice(0, MOST_LOCATIONS);
}
