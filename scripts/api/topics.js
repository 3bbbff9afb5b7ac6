/** Which page of the API reference an export goes on. */

/** Page name, title, and the source paths that it takes. The first match wins. */
const TOPICS = [
  ['application', 'The application and timers', /^src\/app\//],
  ['ids', 'Ids, stock labels, directions and defaults', /^src\/base\//],
  ['input', 'Keys, cursors and accelerators', /^src\/(input|events\/keys)\//],
  ['events', 'Events', /^src\/events\//],
  ['layout', 'Sizers and constraints', /^src\/layout\/|-sizer\.ts$/],
  ['drawing', 'Drawing', /^render\/|client-dc|^src\/controls\/canvas/],
  ['themes', 'Themes and stock art', /^src\/theme\/|theme-switching/],
  ['accessibility', 'Accessibility', /^src\/(accessibility|window\/accessible)/],
  ['windows', 'Windows, panels and scrolling', /^src\/(tree|window|scrolling|controls\/panels)\/|\/control\.ts$/],
  ['menus', 'Menus', /^src\/shell\/menu\//],
  ['bars', 'Tool bars and status bars', /^src\/shell\/bars\//],
  ['frames', 'Frames, dialogs, popups and displays', /^src\/(shell\/|dialogs\/(dialog\.ts|placement))/],
  ['standard-dialogs', 'Standard dialogs', /^src\/dialogs\//],
  ['ranges', 'Gauges, sliders, scroll bars and spin controls', /^src\/controls\/(ranges|spin)\//],
  ['buttons', 'Buttons', /^src\/controls\/buttons\//],
  ['labels', 'Labels, pictures, lines and boxes', /^src\/controls\/(statics|markup)\//],
  ['text-fields', 'Text fields', /^src\/controls\/text-ctrl\//],
  ['lists', 'List controls', /^src\/controls\/list-ctrl\//],
  ['trees', 'Tree controls', /^src\/controls\/tree-ctrl\//],
  ['containers', 'Notebooks and splitters', /^src\/controls\/(books|splitter)\//],
  ['choices', 'Choices and other controls', /^src\/controls\//],
  ['validators', 'Validators', /^src\/validation\//],
  ['data-transfer', 'The clipboard, and drag and drop', /\/transfer\//],
  ['edit-mode', 'Edit mode', /^src\/edit-mode\//],
  ['resources', 'XRC resources', /^src\/xrc\//],
  ['kiosk', 'Inactivity and the on-screen keyboard', /^src\/kiosk\//],
  ['desktop', 'Links, notifications and printing', /^src\/desktop\//],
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
