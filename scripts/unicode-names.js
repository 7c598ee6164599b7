import fs from 'node:fs';

const LAST_CHARACTER = 0x1ffff;

/** Writes a line "name=code" for each character, unless the file is there already. */
export async function writeUnicodeNames(file) {
  if (fs.existsSync(file)) return;
  const { unicodeBaseName } = await import('unicode-name');
  let list = '\n';
  for (let code = 0x20; code <= LAST_CHARACTER; code++) {
    const name = unicodeBaseName(code);
    if (name && !/^(CJK UNIFIED|HANGUL SYLLABLE|TANGUT IDEO)/.test(name)) list += `${name.toLowerCase()}=${code}\n`;
  }
  fs.writeFileSync(file, list);
}
