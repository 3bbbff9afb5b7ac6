import { Signal } from '../base/signal.js';
import { Refusal, type Connection } from '../platform/dbus/connection.js';
import { inTime } from '../platform/dbus/patience.js';
import { Service } from '../platform/dbus/service.js';
import { desktopLeft } from '../platform/portal/access.js';
import { reachPortal, reachSession, toEntries, type Portal } from '../platform/portal/portal.js';
import { tryRuntime } from '../runtime/runtime.js';

/** What a notification shows. */
export interface Notice {
  readonly title: string;
  readonly body: string;
  readonly level: 'information' | 'warning' | 'error';
  readonly actions: readonly (readonly [id: number, label: string])[];
  /** In milliseconds; 0 for never, and -1 to leave it to the desktop. */
  readonly timeout: number;
}

/** What the user did with a notification. `token` lets a window come forward, and may be empty. */
export interface NoticeListener {
  clicked(token: string): void;
  chosen(id: number, token: string): void;
  dismissed(): void;
}

const SERVER = 'org.freedesktop.Notifications';
const CLICK = 'default';
const actionName = (id: number): string => `action${id}`;

/** GTK's back end hands such text unescaped to a server that reads markup, so it goes straight to the server. */
const MARKUP = /<|&#?\w+;/;

/** Nobody says when a portal's notification goes, so only this many of the newest are listened to. */
const MAX_LISTENING = 256;

/** An action was invoked, or with null the notification went. The portal's ids are strings, and a server's numbers. */
const answered = new Signal<[id: unknown, action: unknown, token: unknown]>();
const listening = new Set<Notifier>();
const heardPortals = new WeakSet<Portal>();
const servers = new WeakMap<Connection, Service>();
/** The portal's ids are shared by all the processes of an application, and outlast them. */
const ID_PREFIX = `wayframe-${process.pid}-${Date.now()}`;
let count = 0;

/** Shows one notification through the portal, or failing that through the notification server itself. */
export class Notifier {
  readonly #portalId = `${ID_PREFIX}-${++count}`;
  #shown: { readonly id: string | number; withdraw(): Promise<unknown> } | null = null;
  #stops: (() => void)[] = [];

  constructor(private readonly listener: NoticeListener) {}

  /** Resolves to whether either took it. */
  async show(notice: Notice): Promise<boolean> {
    const fallBack = (error: unknown): Promise<void> =>
      error instanceof Refusal && error.isForbidden ? Promise.reject(error) : this.#showOnServer(notice);
    try {
      const skipsPortal =
        typeof this.#shown?.id === 'number' || (MARKUP.test(notice.body) && (await readsMarkup().catch(() => false)));
      await (skipsPortal ? this.#showOnServer(notice) : this.#showOnPortal(notice).catch(fallBack));
      return true;
    } catch {
      return false;
    }
  }

  /** Resolves to whether something was withdrawn. */
  async close(): Promise<boolean> {
    const shown = this.#shown;
    this.#forget();
    return shown !== null && (await inTime(shown.withdraw()).catch(() => null)) !== null;
  }

  async #showOnPortal(notice: Notice): Promise<void> {
    const portal = await reachPortal('Notification');
    hearPortal(portal);
    const { title, body, level, actions, timeout } = notice;
    const buttons = actions.map(([id, label]) => toEntries({ label: ['s', label], action: ['s', actionName(id)] }));
    const content = toEntries({
      title: ['s', title],
      body: ['s', body],
      icon: level !== 'information' && ['(sv)', ['themed', ['as', [`dialog-${level}`]]]],
      priority: ['s', level === 'error' ? 'urgent' : 'normal'],
      'default-action': ['s', CLICK],
      buttons: buttons.length > 0 && ['aa{sv}', buttons],
    });
    const id = this.#portalId;
    await inTime(portal.call('Notification', 'AddNotification', 'sa{sv}', [id, content]));
    this.#follow(notice, id, () => portal.call('Notification', 'RemoveNotification', 's', [id]));
    if (timeout <= 0) return;
    const timer = setTimeout(() => void this.close(), timeout).unref();
    this.#stops.push(() => clearTimeout(timer));
  }

  async #showOnServer(notice: Notice): Promise<void> {
    const server = serverOn(await reachSession());
    const call = (member: string, signature: string, values: unknown[]): Promise<unknown[]> =>
      server.connection.call(server.remote(SERVER), member, signature, values);
    const { title, level, actions, timeout } = notice;
    const body = (await readsMarkup())
      ? notice.body.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
      : notice.body;
    const appId = tryRuntime()?.appId ?? '';
    const replaced = typeof this.#shown?.id === 'number' ? this.#shown.id : 0;
    const buttons = [CLICK, '', ...actions.flatMap(([id, label]) => [actionName(id), label])];
    const hints = toEntries({ urgency: ['y', level === 'error' ? 2 : 1], 'desktop-entry': ['s', appId] });
    const values = [appId, replaced, `dialog-${level}`, title, body, buttons, hints, timeout];
    const [id] = await inTime(call('Notify', 'susssasa{sv}i', values));
    this.#follow(notice, Number(id), () => call('CloseNotification', 'u', [id]));
    // The next server gives the same numbers to other notifications.
    this.#stops.push(server.ownerChanged.on(() => this.#forget()));
  }

  #follow({ actions }: Notice, id: string | number, withdraw: () => Promise<unknown>): void {
    if (this.#shown && this.#shown.id !== id) void this.close();
    this.#forget();
    this.#shown = { id, withdraw };
    let wasAnswered = false;
    this.#stops.push(
      desktopLeft.on(() => this.#forget()),
      answered.on((answeredId, action, given) => {
        if (answeredId !== id) return;
        const token = typeof given === 'string' ? given : '';
        const chosen = actions.find(([each]) => actionName(each) === action);
        wasAnswered ||= action !== null;
        if (action === null) this.#forget();
        if (chosen) this.listener.chosen(chosen[0], token);
        else if (action === CLICK) this.listener.clicked(token);
        else if (!wasAnswered) this.listener.dismissed();
      }),
    );
    const [oldest] = listening.add(this);
    if (oldest && listening.size > MAX_LISTENING) oldest.#stopListening();
  }

  #stopListening(): void {
    listening.delete(this);
    for (const stop of this.#stops.splice(0)) stop();
  }

  #forget(): void {
    this.#stopListening();
    this.#shown = null;
  }
}

function hearPortal(portal: Portal): void {
  if (heardPortals.has(portal)) return;
  heardPortals.add(portal);
  portal.onSignal('Notification', 'ActionInvoked', ([id, action, parameters]) => {
    const details = [parameters].flat().map((each) => Object(each) as Record<string, unknown>);
    answered.emit(id, action, details.map((each) => each['activation-token']).find(Boolean));
  });
}

/** Rejects if there is no server within reach. */
async function readsMarkup(): Promise<boolean> {
  const server = serverOn(await reachSession());
  const [abilities] = await inTime(server.connection.call(server.remote(SERVER), 'GetCapabilities'));
  return Array.isArray(abilities) && abilities.includes('body-markup');
}

function serverOn(connection: Connection): Service {
  const known = servers.get(connection);
  if (known) return known;
  const server = new Service(connection, SERVER, '/org/freedesktop/Notifications');
  servers.set(connection, server);
  let token: unknown;
  server.listen(SERVER, ({ member, body: [id, detail] = [] }) => {
    if (member === 'ActionInvoked') answered.emit(id, detail, token);
    else if (member === 'NotificationClosed') answered.emit(id, null, '');
    token = member === 'ActivationToken' ? detail : '';
  });
  return server;
}
