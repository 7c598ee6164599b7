const PLAIN_FORMS: readonly (readonly [RegExp, string])[] = [
  [/\r\n/g, ' \n'],
  [/[\r\u0085\u2028\u2029]/g, '\n'],
  [/[\f\v\u00a0\u2000-\u200a\u202f\ufeff]/g, ' '],
  [/[\u2010-\u2014]/g, '-'],
  [/\u00d7/g, 'x'],
  [/[\u2018\u2019]/g, "'"],
  [/[\u201c\u201d]/g, '"'],
];

/** Undoes what word processors and other systems do to text. Every character keeps its offset. */
export function plainCharacters(text: string): string {
  return PLAIN_FORMS.reduce((plain, [forms, replacement]) => plain.replace(forms, replacement), text);
}
