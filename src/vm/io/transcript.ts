export interface Turn {
  /** Absent for the opening text. */
  readonly command?: string;
  /** Where the turn's prompt starts in the text. */
  readonly start: number;
}

/** What has been printed and typed. Each stretch points to the one before, so scripts with one opening share it. */
export interface Stretch {
  readonly before?: Stretch;
  readonly text: string;
  /** The line typed after the text, which ends with its prompt. */
  readonly command?: string;
}

export function transcriptOf(last: Stretch): { text: string; turns: Turn[] } {
  const stretches: Stretch[] = [];
  for (let stretch: Stretch | undefined = last; stretch; stretch = stretch.before) stretches.push(stretch);
  const turns: Turn[] = [{ start: 0 }];
  let text = '';
  for (const { text: printed, command } of stretches.reverse()) {
    if (command !== undefined) turns.push({ command, start: text.length + printed.lastIndexOf('\n') + 1 });
    text += printed;
  }
  return { text, turns };
}
