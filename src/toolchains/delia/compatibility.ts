interface Format {
  readonly family: string;
  readonly bits: number;
}

const FAMILIES = ['inform6', 'c', 'binary', 'text', 'inventory'];

function formatOf(text: string): Format | undefined {
  const [family, ...options] = text.toLowerCase().split('/');
  if (family === 'ulx') return { family: 'inform6', bits: 32 };
  if (/^z[58]$/.test(family)) return { family: 'inform6', bits: 16 };
  if (!FAMILIES.includes(family)) return undefined;
  return { family, bits: options.some((option) => /^16d?$/.test(option)) ? 16 : 32 };
}

/** Whether text such as `Inform6/32` names something that Inform can compile to. */
export function isValidFormat(text: string): boolean {
  return formatOf(text) !== undefined;
}

function fits({ family, bits }: Format, target: string): boolean | undefined {
  if (target === 'all' || target === 'none') return target === 'all';
  if (target === 'glulx') return family === 'inform6' && bits === 32;
  if (/^z-machine( version \d)?$/.test(target)) return family === 'inform6' && bits === 16;
  if (/^(16|32)-bit$/.test(target)) return bits === parseInt(target);
  return FAMILIES.includes(target) ? family === target : undefined;
}

/** Whether a format fits text such as "not for Z-machine or C". Undefined if either is malformed. */
export function isCompatible(formatText: string, compatibility: string): boolean | undefined {
  const format = formatOf(formatText);
  const [, negated, list] = /^(not )?(?:for )?(.*?)(?: only)?$/s.exec(compatibility.trim().toLowerCase()) ?? [];
  if (!format) return undefined;
  const answers = list.split(/\s*,\s*(?:or )?|\s+or\s+/).map((target) => fits(format, target));
  return answers.includes(undefined) ? undefined : answers.includes(true) !== Boolean(negated);
}
