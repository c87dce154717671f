// Rules for the linter: one statement for one step.

const rule = (message, visitorsOf) => ({
  create: (context) => visitorsOf((node) => context.report({ node, message }), context.sourceCode),
});

const isPair = (left, right) => left?.type === 'ArrayPattern' && right?.type === 'ArrayExpression';

export default {
  meta: { name: 'plain' },
  rules: {
    'no-tuple-assignment': rule('Write one assignment for each value. Only a swap needs a tuple.', (report, source) => {
      const textsOf = ({ elements }) => elements.map((element) => source.getText(element).replace(/!$/, ''));
      const isSwap = (left, right) =>
        left.elements.length === 2 && `${textsOf(left)}` === `${textsOf(right).reverse()}`;
      return {
        AssignmentExpression: (node) => isPair(node.left, node.right) && !isSwap(node.left, node.right) && report(node),
        VariableDeclarator: (node) => isPair(node.id, node.init) && report(node),
      };
    }),
    'no-comma': rule('Write one statement for each step.', (report) => ({ SequenceExpression: report })),
    'no-void-trick': rule(
      'Write the step as a statement. `void` is only for a promise that is not awaited.',
      (report) => ({
        UnaryExpression(node) {
          if (node.operator !== 'void') return;
          const isCall = /^(Call|New|Chain)Expression$/.test(node.argument.type);
          if (node.parent.type === 'ReturnStatement' || !isCall) report(node);
        },
      }),
    ),
  },
};
