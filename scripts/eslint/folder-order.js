import { dirname, relative, resolve, sep } from 'node:path';

/** An ESLint rule: all that lies in `root` is listed in `order`, and takes values only from what is listed before it. */
export const folderOrder = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object' }],
    messages: {
      unlisted: "'{{name}}' has no place in the order: move it into a folder, or list it in eslint.config.js.",
      upward: "'{{name}}' lies below '{{target}}', and may import only types from it. Move the shared code down.",
    },
  },
  create({ filename, options: [{ root, order }], report }) {
    const nameOf = (path) => relative(root, path).split(sep)[0].replace(/\.js$/, '.ts');
    const name = nameOf(filename);
    if (name === '..') return {};
    if (!order.includes(name)) return { Program: (node) => report({ node, messageId: 'unlisted', data: { name } }) };
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'(node) {
        const path = node.source?.value;
        if (!path?.startsWith('.') || (node.importKind ?? node.exportKind) === 'type') return;
        const target = nameOf(resolve(dirname(filename), path));
        if (order.indexOf(target) > order.indexOf(name)) report({ node, messageId: 'upward', data: { name, target } });
      },
    };
  },
};
