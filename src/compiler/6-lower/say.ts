import type { SayTerm } from '../5-check/tree.js';
import type { Node } from './ir.js';
import type { Lowering } from './lowering.js';
import { constant, intrinsic, local, node, sequence, setLocal, SKIP, when } from '../language/ir-nodes.js';

export function lowerTerms(terms: readonly SayTerm[], context: Lowering): Node {
  return sequence(terms.flatMap((term) => lowerTerm(term, context)));
}

function lowerTerm(term: SayTerm, context: Lowering): Node[] {
  switch (term.type) {
    case 'text':
      return [node('content'), { op: 'print', text: term.text, args: [] }];
    case 'value':
      return [node('content'), { op: 'say', kind: term.value.kind, args: [context.value(term.value)] }];
    case 'do':
      return [node('content'), context.value(term.value)];
    case 'if':
      return [when(context.test(term.condition), lowerTerms(term.then, context), lowerTerms(term.otherwise, context))];
    case 'one-of': {
      const choice = context.temporary();
      const choose = intrinsic('one-of', [context.alternationKey(), term.mode, term.options.length].map(constant));
      const branches = term.options.reduceRight<Node>(
        (otherwise, option, i) =>
          when(node('equal', local(choice), constant(i + 1)), lowerTerms(option, context), otherwise),
        SKIP,
      );
      return [setLocal(choice, choose), branches];
    }
  }
}
