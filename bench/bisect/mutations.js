// Seeded faults in the real source, and harmless changes to plant beside them.
import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import ts from 'typescript';

const COMPILER = ['lex', 'syntax', 'assertions', 'model', 'check', 'lower', 'optimise', 'emit'];
export const PARTS = [...COMPILER, 'vm', 'stdlib'];

const folderOf = (part) =>
  ({ vm: 'src/vm', stdlib: 'stdlib' })[part] ?? `src/compiler/${COMPILER.indexOf(part) + 1}-${part}`;

const OPERATORS = {
  '===': '!==',
  '!==': '===',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '&&': '||',
  '||': '&&',
  '+': '-',
  '-': '+',
};

/** Every place in a TypeScript file where one small edit changes what it does. */
function codeMutations(text) {
  const found = [];
  const replace = (node, by) => found.push({ start: node.getStart(), end: node.getEnd(), by });
  const visit = (node) => {
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node)) return;
    if (ts.isBinaryExpression(node) && node.operatorToken.getText() in OPERATORS) {
      replace(node.operatorToken, OPERATORS[node.operatorToken.getText()]);
    }
    if (ts.isIfStatement(node)) replace(node.expression, `!(${node.expression.getText()})`);
    if (ts.isConditionalExpression(node)) replace(node.condition, `!(${node.condition.getText()})`);
    if (ts.isExpressionStatement(node) && !node.getText().startsWith('super(')) replace(node, ';');
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest, true));
  return found;
}

/** The same for the library: a condition turned round, a step left out, a word of a reply changed. */
function libraryMutations(text) {
  const edits = [
    [/(?<=^\t+)if(?= .*[:,])/gm, () => 'unless'],
    [/(?<=^\t+)unless(?= )/gm, () => 'if'],
    [/(?<=^\t+)(now|move|stop the action|try) ?[^;:\n]*(?=;)/gm, () => 'do nothing'],
    [/(?<=say "[^"[\n]*\s)[a-z]{4,}(?= )/g, (word) => `${word}ish`],
  ];
  return edits.flatMap(([pattern, change]) =>
    [...text.matchAll(pattern)].map(({ index, 0: old }) => ({
      start: index,
      end: index + old.length,
      by: change(old),
    })),
  );
}

function edit(root, file, change) {
  const full = path.join(root, file);
  fs.writeFileSync(full, change(fs.readFileSync(full, 'utf8')));
}

/** Draws evenly from all the places in a part, whether or not any case reaches them. Gives a description. */
export function plantFault(root, part, random) {
  const files = glob.sync(`${folderOf(part)}/**/*.{ts,i7x}`, { cwd: root }).sort();
  const places = files.flatMap((file) => {
    const text = fs.readFileSync(path.join(root, file), 'utf8');
    return (part === 'stdlib' ? libraryMutations : codeMutations)(text).map((place) => ({ ...place, file, text }));
  });
  const { file, text, start, end, by } = places[Math.floor(random() * places.length)];
  edit(root, file, () => text.slice(0, start) + by + text.slice(end));
  const brief = (code) => code.replace(/\s+/g, ' ').slice(0, 50);
  return `${file}:${text.slice(0, start).split('\n').length} ${brief(text.slice(start, end))} => ${brief(by)}`;
}

/** Alters an earlier artifact and no transcript. The library comes before `lex`, and nothing before the library. */
export function plantHarmlessChange(root, part, random) {
  const earlier = part === 'stdlib' ? ['lex'] : ['stdlib', ...COMPILER.slice(0, PARTS.indexOf(part))];
  const stage = earlier[Math.floor(random() * earlier.length)];
  if (stage === 'stdlib') {
    edit(root, 'stdlib/Basic Inform.i7x', (text) => text.replace('\n', ' [This moves every word after it.]\n'));
  } else {
    const wrapper = `\nexport const ${stage} = (...args) => ({ ...unstamped(...args), revision: 2 });\n`;
    edit(
      root,
      `${folderOf(stage)}/index.ts`,
      (text) => text.replace(`export function ${stage}(`, 'function unstamped(') + wrapper,
    );
  }
  return stage;
}
