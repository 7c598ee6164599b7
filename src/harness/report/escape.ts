/** Shows control characters, such as a story's escape codes, in place of obeying them. */
export function visible(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069\ufffe\uffff]|\p{Cs}/gu, (char) => {
    const code = char.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : `\\u${code.toString(16).padStart(4, '0')}`;
  });
}

/** The same, for what must stay on one line. */
export function oneLine(text: string): string {
  return visible(text).replaceAll('\n', '␊');
}
