const MEMBER_TYPES = /^(TSAbstract)?MethodDefinition$/;

/** An ESLint rule: exported declarations, and the public methods of exported classes, have a doc comment. */
export const docComments = {
  meta: { type: 'suggestion', schema: [], messages: { missing: "'{{name}}' needs a doc comment." } },
  create(context) {
    const { sourceCode } = context;

    /** Overloads, and a getter with its setter, share the comment on the first. */
    function check(node, id, seen) {
      const name = sourceCode.getText(id);
      if (seen.has(name)) return;
      seen.add(name);
      const documented = sourceCode.getCommentsBefore(node).some((c) => c.type === 'Block' && c.value.startsWith('*'));
      if (!documented) context.report({ node: id, messageId: 'missing', data: { name } });
    }

    /** An override inherits its comment, and the class's own comment may cover its constructor. */
    function needsComment(member) {
      if (!MEMBER_TYPES.test(member.type) || member.override || member.kind === 'constructor') return false;
      return member.key.type !== 'PrivateIdentifier' && !['private', 'protected'].includes(member.accessibility);
    }

    const exported = new Set();
    return {
      'Program > ExportNamedDeclaration[declaration]'(node) {
        const { declaration } = node;
        check(node, declaration.id ?? declaration.declarations[0].id, exported);
        if (declaration.type !== 'ClassDeclaration') return;
        const members = new Set();
        for (const member of declaration.body.body.filter(needsComment)) check(member, member.key, members);
      },
    };
  },
};
