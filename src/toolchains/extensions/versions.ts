function versionParts(version: string | undefined): number[] {
  const [numbers, date] = (version ?? '0').split('/');
  const [major = 0, minor = 0, patch = 0] = numbers.split(/[-+]/)[0].split('.').map(Number);
  return [major, minor, date === undefined ? patch : Number(date)];
}

export function compareVersions(a: string | undefined, b: string | undefined): number {
  const [left, right] = [versionParts(a), versionParts(b)];
  return left.map((part, i) => part - right[i]).find((difference) => difference !== 0) ?? 0;
}

/** Semantic versioning: the same major number, and no older. */
export function satisfies(version: string | undefined, wanted: string | undefined): boolean {
  if (wanted === undefined) return true;
  return versionParts(version)[0] === versionParts(wanted)[0] && compareVersions(version, wanted) >= 0;
}
