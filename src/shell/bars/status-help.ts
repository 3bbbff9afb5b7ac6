import { NODE } from '../../tree/node.js';
import type { StatusBar } from './status-bar.js';

/** Shows the help of menu items and tools in a status field, and afterwards brings back the program's text. */
export class StatusHelp {
  /** The field for help; -1 for none. */
  pane = 0;
  #shown: { source: object; pane: number; help: string; covered: string } | null = null;

  constructor(private readonly statusBar: () => StatusBar | null) {}

  /** Shows help on behalf of `source`, in place of any other. */
  show(source: object, help: string): void {
    this.end();
    const { pane } = this;
    const bar = this.#barWith(pane);
    if (!bar) return;
    this.#shown = { source, pane, help, covered: bar.getStatusText(pane) };
    bar.setStatusText(help, pane);
  }

  /** Ends the help of one source, or of any. A text that the program has set in the meantime stays. */
  end(source?: object): void {
    const shown = this.#shown;
    if (!shown || (source && source !== shown.source)) return;
    this.#shown = null;
    const bar = this.#barWith(shown.pane);
    if (bar?.getStatusText(shown.pane) === shown.help) bar.setStatusText(shown.covered, shown.pane);
  }

  #barWith(pane: number): StatusBar | null {
    const bar = this.statusBar();
    return bar && !bar[NODE].isDying && pane >= 0 && pane < bar.getFieldsCount() ? bar : null;
  }
}
