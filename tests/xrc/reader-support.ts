import * as wx from 'wayframe';

export const resourceOf = (body: string, version = '2.5.3.0') => `<resource version="${version}">${body}</resource>`;

export const object = (className: string, name: string, body = '') =>
  `<object class="${className}"${name ? ` name="${name}"` : ''}>${body}</object>`;

export const item = (content: string, properties = '') => object('sizeritem', '', properties + content);

export const parse = (body: string, options: wx.XmlResourceOptions & { name?: string } = {}) =>
  wx.XmlResource.parse(resourceOf(body), { onWarning() {}, ...options });

/** Builds a dialog with this content. */
export async function dialogOf(body: string, options?: Parameters<typeof parse>[1]) {
  const resource = await parse(object('wxDialog', 'dialog', body), options);
  const dialog = resource.loadDialog(null, 'dialog');
  const warnings = resource.warnings.map(({ line, message }) => `${line}: ${message}`);
  return { resource, dialog, warnings, find: (name: string) => wx.xrcCtrl(dialog, name) };
}
