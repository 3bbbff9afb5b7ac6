import { badArgument, toText } from '../../base/arguments.js';
import { NOT_FOUND } from '../../base/ids.js';
import { CommandEvent } from '../../events/command-event.js';
import type { EventType } from '../../events/event-type.js';
import { NODE } from '../../tree/node.js';
import type { Control, ControlOptions } from '../control.js';
import { ItemList, type Item } from './item-list.js';

/** What the constructor of a control with items takes. */
export interface ItemContainerOptions extends ControlOptions {
  /** The first items. */
  readonly choices?: readonly string[];
}

/**
 * The members that list boxes, choices and combo boxes share. None of them sends an event. At first nothing is
 * selected, and the selection stays with its item as others come and go. An index out of range throws a `RangeError`.
 * An item shows on one line, and `&` has no special meaning in it.
 */
export interface ItemContainer {
  /** Adds an item at the end, or in its place if the control is sorted. Returns its index. */
  append(item: string, clientData?: unknown): number;
  /**
   * Adds several items. Returns the index of the last, or `NOT_FOUND` if there are none. This is quicker than a call
   * for each. Of more than 200, only the 200 with the most characters count towards the best width.
   */
  append(items: readonly string[], clientData?: readonly unknown[]): number;
  /** Adds an item before a position, and returns its index. A sorted control refuses. */
  insert(item: string, position: number, clientData?: unknown): number;
  /** Adds several items before a position. Returns the index of the last, or `NOT_FOUND` if there are none. */
  insert(items: readonly string[], position: number, clientData?: readonly unknown[]): number;
  /** Replaces all the items. */
  set(items: readonly string[], clientData?: readonly unknown[]): void;
  /** Removes an item. */
  delete(index: number): void;
  /** Removes all the items. */
  clear(): void;
  /** How many items there are. */
  getCount(): number;
  /** Whether there are no items. */
  isEmpty(): boolean;
  /** Whether the control keeps its items in alphabetical order. */
  isSorted(): boolean;
  /** An item's text. */
  getString(index: number): string;
  /** Changes an item's text. In a sorted control the item moves, with its data and selection. */
  setString(index: number, text: string): void;
  /** The texts of all the items. */
  getStrings(): string[];
  /** The index of the first item with this text, or `NOT_FOUND`. Case is ignored by default. */
  findString(text: string, caseSensitive?: boolean): number;
  /** What the program attached to an item, or null. */
  getClientData(index: number): unknown;
  /** Attaches any value to an item. */
  setClientData(index: number, data: unknown): void;
  /** The index of the selected item, or `NOT_FOUND`. */
  getSelection(): number;
  /** Selects an item; `NOT_FOUND` selects none. In a list with multiple selection, it adds to the selection. */
  setSelection(index: number): void;
  /** The same as `setSelection`. */
  select(index: number): void;
  /** The selected item's text; empty if there is none. */
  getStringSelection(): string;
  /** Selects the item with this text, or else one that differs only in case. Returns whether there is one. */
  setStringSelection(text: string): boolean;
}

/** What `withItems` offers to the control that extends it, and what it asks of it. */
export declare abstract class ItemHooks {
  /** @internal */
  readonly items: ItemList;
  /** @internal The index itself, if there is such an item. */
  protected toItemIndex(call: string, index: number): number;
  /** @internal Adds the `choices` option. */
  protected addChoices(options: ItemContainerOptions | undefined): void;
  /** @internal Sends a command about an item. Returns whether it was handled; the control may be destroyed then. */
  protected sendItemEvent(type: EventType<CommandEvent>, index: number, isSelected?: boolean): boolean;
  /** @internal The width of the widest item, in the control's font. */
  protected itemsWidth(): number;
  /** @internal Items were replaced by others. When sorted items land apart, this runs for each run, top down. */
  protected abstract itemsSpliced(at: number, removed: number, added: number): void;
  /** @internal An item's text changed. */
  protected abstract itemRenamed(index: number): void;
  /** @internal The selected item, or `NOT_FOUND`. */
  protected abstract selectedItem(): number;
  /** @internal Selects an item that exists, or none. */
  protected abstract selectItem(index: number): void;
  /** @internal */
  protected isItemSelected(index: number): boolean;
}

type ControlClass = abstract new (...args: never[]) => Control;

/** A control's class with the members of an item container. */
export type WithItems<Base extends ControlClass> = abstract new (
  ...args: ConstructorParameters<Base>
) => InstanceType<Base> & ItemContainer & ItemHooks;

/** Adds the members of `ItemContainer` to a class of control. `sortStyle` is the style that keeps it sorted. */
export function withItems<Base extends ControlClass>(base: Base, sortStyle: number): WithItems<Base> {
  abstract class ControlWithItems extends (base as unknown as typeof Control) implements ItemContainer {
    readonly items = new ItemList();

    append(items: string | readonly string[], clientData?: unknown): number {
      return this.#add(toItems('append', items, clientData), this.items.count);
    }

    insert(items: string | readonly string[], position: number, clientData?: unknown): number {
      if (this.isSorted()) throw new Error(`insert: ${this[NODE].describe()} is sorted; use append`);
      const added = toItems('insert', items, clientData);
      return this.#add(added, toIndex('insert', position, this.items.count + 1));
    }

    set(items: readonly string[], clientData?: readonly unknown[]): void {
      const added = toItems('set', items, clientData);
      this.#remove(0, this.items.count);
      this.#add(added, 0);
    }

    delete(index: number): void {
      this.#remove(this.toItemIndex('delete', index), 1);
    }

    override clear(): void {
      this.#remove(0, this.items.count);
    }

    getCount(): number {
      return this.items.count;
    }

    isEmpty(): boolean {
      return this.items.count === 0;
    }

    isSorted(): boolean {
      return this.hasFlag(sortStyle);
    }

    getString(index: number): string {
      return this.#item('getString', index).text;
    }

    setString(index: number, text: string): void {
      const item = this.#item('setString', index);
      this.items.rename(item, toText('setString', 'the text', text));
      this.invalidateBestSize();
      if (!this.isSorted()) return this.itemRenamed(index);
      const wasSelected = this.isItemSelected(index);
      this.#remove(index, 1);
      const place = this.#add([item], 0);
      if (wasSelected) this.selectItem(place);
    }

    getStrings(): string[] {
      return this.items.all.map(({ text }) => text);
    }

    findString(text: string, caseSensitive = false): number {
      return this.items.find(toText('findString', 'the text', text), caseSensitive);
    }

    getClientData(index: number): unknown {
      return this.#item('getClientData', index).data;
    }

    setClientData(index: number, data: unknown): void {
      this.#item('setClientData', index).data = data;
    }

    getSelection(): number {
      return this.selectedItem();
    }

    setSelection(index: number): void {
      this.selectItem(index === NOT_FOUND ? index : this.toItemIndex('setSelection', index));
    }

    select(index: number): void {
      this.setSelection(index);
    }

    getStringSelection(): string {
      return this.items.textAt(this.selectedItem());
    }

    setStringSelection(text: string): boolean {
      const exact = this.items.find(toText('setStringSelection', 'the text', text), true);
      const index = exact === NOT_FOUND ? this.items.find(text, false) : exact;
      if (index !== NOT_FOUND) this.selectItem(index);
      return index !== NOT_FOUND;
    }

    protected toItemIndex(call: string, index: number): number {
      return toIndex(call, index, this.items.count);
    }

    protected addChoices(options: ItemContainerOptions | undefined): void {
      this.#add(toItems(`new ${this.constructor.name}`, options?.choices ?? [], undefined), 0);
    }

    protected sendItemEvent(type: EventType<CommandEvent>, index: number, isSelected = true): boolean {
      const event = new CommandEvent(type);
      event.setInt(index);
      event.setString(this.items.textAt(index));
      event.setClientData(this.items.all[index]?.data ?? null);
      event.setExtraLong(Number(isSelected));
      return this[NODE].send(event);
    }

    protected itemsWidth(): number {
      return this.items.widest(this.sharedFont, (text) => this.getTextExtent(text).width);
    }

    protected isItemSelected(index: number): boolean {
      return index === this.selectedItem();
    }

    protected abstract itemsSpliced(at: number, removed: number, added: number): void;
    protected abstract itemRenamed(index: number): void;
    protected abstract selectedItem(): number;
    protected abstract selectItem(index: number): void;

    #item(call: string, index: number): Item {
      return this.items.all[this.toItemIndex(call, index)] as Item;
    }

    #add(added: readonly Item[], position: number): number {
      const last = added.at(-1);
      if (!last || this[NODE].isDying) return NOT_FOUND;
      this.invalidateBestSize();
      if (!this.isSorted()) {
        this.items.insert(position, added);
        this.itemsSpliced(position, 0, added.length);
        return position + added.length - 1;
      }
      const runs = this.items.insertSorted(added);
      const index = added.length === 1 && runs[0] ? runs[0].at : this.items.all.indexOf(last);
      for (const { at, count } of runs) if (!this[NODE].isDying) this.itemsSpliced(at, 0, count);
      return index;
    }

    #remove(at: number, count: number): void {
      if (count === 0) return;
      this.items.remove(at, count);
      this.invalidateBestSize();
      this.itemsSpliced(at, count, 0);
    }
  }
  return ControlWithItems as unknown as WithItems<Base>;
}

/** Where an index is after a splice; `NOT_FOUND` if its item went. */
export function indexAfterSplice(index: number, at: number, removed: number, added: number): number {
  if (index < at) return index;
  return index < at + removed ? NOT_FOUND : index - removed + added;
}

function toIndex(call: string, index: number, limit: number): number {
  if (!Number.isInteger(index)) throw badArgument(call, 'a whole number for the index', index);
  if (index >= 0 && index < limit) return index;
  const remedy = limit > 0 ? `use 0 to ${limit - 1}` : 'there are no items';
  throw new RangeError(`${call}: the index ${index} is out of range; ${remedy}`);
}

function toItems(call: string, texts: unknown, data: unknown): Item[] {
  if (typeof texts === 'string') return [{ text: texts, data: data ?? null, isChecked: false }];
  if (!Array.isArray(texts)) throw badArgument(call, 'a string or an array of strings', texts);
  if (data !== undefined && !(Array.isArray(data) && data.length === texts.length)) {
    throw badArgument(call, `an array of ${texts.length} values for the client data`, data);
  }
  return Array.from(texts, (text, index) => ({
    text: toText(call, 'each item', text),
    data: (data as unknown[] | undefined)?.[index] ?? null,
    isChecked: false,
  }));
}
