/** A deep copy of plain data, maps and sets. Closures never change, and so are shared. */
export function clone<T>(data: T): T {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) {
    const copy: unknown[] = data.slice();
    for (let i = 0; i < copy.length; i++) if (typeof copy[i] === 'object') copy[i] = clone(copy[i]);
    return copy as T;
  }
  if (data instanceof Map) return new Map([...data].map(([key, value]) => [key, clone(value)])) as T;
  if (data instanceof Set) return new Set(data) as T;
  if ('captures' in data && 'routine' in data) return data;
  const copy = { ...data };
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = clone(copy[key]);
  return copy;
}
