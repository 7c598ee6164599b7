/**
 * Finds pieces that can all be removed while `holds` stays true, by trying ever smaller runs of them, last first.
 * `width` candidates are tried at once, and the answer is the same at any width.
 */
export async function removable<Piece>(
  pieces: readonly Piece[],
  holds: (removed: readonly Piece[]) => Promise<boolean>,
  width: number,
): Promise<Piece[]> {
  const removed: Piece[] = [];
  let kept = [...pieces];
  for (let size = Math.ceil(kept.length / 2); size >= 1; size = size > 1 ? Math.ceil(size / 3) : 0) {
    const runs: Piece[][] = [];
    for (let end = kept.length; end > 0; end -= size) runs.push(kept.slice(Math.max(0, end - size), end));
    while (runs.length > 0) {
      const batch = runs.slice(0, width);
      const hit = (await Promise.all(batch.map((run) => holds([...removed, ...run])))).indexOf(true);
      runs.splice(0, hit < 0 ? batch.length : hit + 1);
      if (hit < 0) continue;
      removed.push(...batch[hit]);
      kept = kept.filter((piece) => !batch[hit].includes(piece));
    }
  }
  return removed;
}
