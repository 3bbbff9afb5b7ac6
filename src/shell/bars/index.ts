export { StatusBar } from './status-bar.js';
export * from './styles.js';
export { ToolBar } from './tool-bar.js';
export * from './tool-events.js';
export { ToolBarTool } from './tool.js';
