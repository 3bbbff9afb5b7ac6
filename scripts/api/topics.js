/** Which page of the API reference an export goes on. */

/** Page name, title, and the source paths that it takes. The first match wins. */
const TOPICS = [
  ['application', 'The application and timers', /^src\/app\//],
  ['ids', 'Ids, stock labels and directions', /^src\/(ids|stock-|directions)/],
  ['events', 'Events', /^src\/events\//],
  ['input', 'Keys, cursors and accelerators', /^src\/input\//],
  ['layout', 'Sizers and constraints', /^src\/layout\/|-sizer\.ts$/],
  ['drawing', 'Drawing', /^render\/|client-dc|^src\/controls\/canvas/],
  ['windows', 'Windows, panels and scrolling', /^src\/(window|scrolling)\/|\/(panel|scrolled-window|control)\.ts$/],
  ['menus', 'Menus', /^src\/shell\/menu\//],
  ['bars', 'Tool bars and status bars', /^src\/shell\/bars\//],
  ['frames', 'Frames, dialogs, popups and displays', /^src\/shell\//],
  ['standard-dialogs', 'Standard dialogs', /^src\/dialogs\/|dialog-buttons/],
  ['ranges', 'Sliders, scroll bars and spin controls', /^src\/controls\/(slider|scroll-|spin|range)/],
  ['buttons', 'Buttons', /^src\/controls\/(.*button|check-box|radio)/],
  ['labels', 'Labels and gauges', /^src\/controls\/(static|gauge)/],
  ['text-fields', 'Text fields', /^src\/controls\/text-ctrl/],
  ['lists', 'List controls', /^src\/controls\/list-ctrl/],
  ['trees', 'Tree controls', /^src\/controls\/tree-ctrl/],
  ['containers', 'Notebooks and splitters', /^src\/controls\/(notebook|splitter)/],
  ['choices', 'Choices and other controls', /^src\/controls\//],
  ['validators', 'Validators', /^src\/validation\//],
  ['data-transfer', 'The clipboard, and drag and drop', /^src\/data\/|transfer/],
  ['themes', 'Themes and stock art', /^src\/theme\//],
  ['edit-mode', 'Edit mode', /^src\/.*\bedit(-mode|ing)?\//],
  ['resources', 'XRC resources', /^src\/(xrc|resources?)\//],
  ['accessibility', 'Accessibility', /^src\/(a11y|accessib)/],
  ['testing', 'Testing (`wayframe/testing`)', /^src\/testing\//],
  ['wayland', 'The connection (`wayframe/wayland`)', /^(protocols|ffi)\//],
  ['other', 'Other', /^/],
].map(([page, title, paths]) => ({ page, title, paths }));

/** A class with this many members of its own gets a page to itself. */
const LARGE_CLASS = 70;

/** The topics that have exports, each with its items. Every item is given the `page` that it stands on. */
export function sortIntoTopics(items) {
  const topicOf = (item) => TOPICS.find(({ paths }) => paths.test(item.path));
  const pageOf = (item, topic) =>
    item.members?.length >= LARGE_CLASS ? `class-${item.name.toLowerCase()}` : topic.page;
  return TOPICS.map((topic) => ({
    ...topic,
    items: items.filter((item) => topicOf(item) === topic).map((item) => ({ ...item, page: pageOf(item, topic) })),
  })).filter((topic) => topic.items.length > 0);
}
