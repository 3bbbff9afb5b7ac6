import { realTime } from '../../../ffi/event-loop.js';
import { tryRuntime } from '../../runtime/runtime.js';
import { Refusal, type Connection } from '../dbus/connection.js';
import { inTime, patience } from '../dbus/patience.js';
import { Service } from '../dbus/service.js';
import { borrowBus, type Lease } from '../dbus/shared.js';
import { desktopLeft, portalSockets } from './access.js';

const PREFIX = 'org.freedesktop.portal.';
const PATH = '/org/freedesktop/portal/desktop';
const [DONE, CANCELLED] = [0, 1];

/** Named values, each with its signature. Those that are false or undefined are left out. */
export type Dictionary = Readonly<Record<string, readonly [signature: string, value: unknown] | false | undefined>>;

/** What a request gave; null if it was cancelled. */
export type Results = Readonly<Record<string, unknown>> | null;

/** A call whose answer comes later, perhaps from the user. */
export interface PortalRequest {
  /** The interface's name, without the portal's prefix. */
  readonly portal: string;
  readonly member: string;
  /** That of `values`. The options follow them. */
  readonly signature: string;
  readonly values: readonly unknown[];
  readonly options: Dictionary;
  readonly fds?: number[];
  /** Takes the dialog away, and counts as cancelling. */
  readonly signal?: AbortSignal;
  /** Whether to resolve, with no results, if the request is still under way once a call's patience has run out. */
  readonly isBrief?: boolean;
}

/** A dictionary as the value of an `a{sv}`. */
export function toEntries(dictionary: Dictionary): unknown[] {
  return Object.entries(dictionary).filter(([, value]) => value);
}

const portals = new WeakMap<Connection, Portal>();
let requestCount = 0;

/** xdg-desktop-portal, on one connection. */
export class Portal extends Service {
  #introduction: Promise<unknown> | null = null;
  /** Whether a question has outlasted our patience, and is still open. */
  #isSilent = false;

  private constructor(connection: Connection) {
    super(connection, `${PREFIX}Desktop`, PATH);
    this.ownerChanged.on(() => {
      this.#introduction = null;
      this.#isSilent = false;
    });
  }

  /** The portal on a connection that has greeted the bus. */
  static on(connection: Connection): Portal {
    const portal = portals.get(connection) ?? new Portal(connection);
    portals.set(connection, portal);
    return portal;
  }

  /** Tells each run of the portal, before all else, which application this is. Many do not care; it never rejects. */
  introduce(appId = tryRuntime()?.appId ?? ''): Promise<unknown> {
    const registry = this.remote('org.freedesktop.host.portal.Registry');
    return (this.#introduction ??= this.connection.call(registry, 'Register', 'sa{sv}', [appId, []]).catch(() => null));
  }

  /** Resolves to an interface's version, or to null if the portal will not say. Rejects if the portal is silent. */
  async versionOf(portal: string): Promise<number | null> {
    if (this.#isSilent) throw new Error('there was no answer');
    const properties = this.remote('org.freedesktop.DBus.Properties');
    const answer = this.introduce()
      .then(() => this.connection.call(properties, 'Get', 'ss', [PREFIX + portal, 'version']))
      .catch(() => []);
    try {
      const [version] = await inTime(answer);
      return typeof version === 'number' ? version : null;
    } catch (error) {
      this.#isSilent = true;
      void answer.then(() => (this.#isSilent = false));
      throw error;
    }
  }

  /** Calls a method, and waits for as long as it takes. */
  call(portal: string, member: string, signature: string, values: unknown[], fds?: number[]): Promise<unknown[]> {
    return this.connection.call(this.remote(PREFIX + portal), member, signature, values, fds);
  }

  /** Listens to one signal. Returns the function that stops. */
  onSignal(portal: string, member: string, listener: (values: unknown[], path: string) => void): () => void {
    return this.listen(PREFIX + portal, (signal) => {
      if (signal.member === member) listener(signal.body ?? [], signal.path ?? '');
    });
  }

  /** Makes a request, and keeps the process alive until it ends. Rejects if the portal refuses, is silent, or goes. */
  request({ portal, member, signature, values, options, fds, signal, isBrief }: PortalRequest): Promise<Results> {
    if (signal?.aborted) return Promise.resolve(null);
    const token = `wayframe${++requestCount}`;
    // The response may come before the reply that names its path.
    let handle = `${PATH}/request/${this.connection.name.slice(1).replaceAll('.', '_')}/${token}`;
    let shownAt = Infinity;
    const close = (): void => {
      this.connection.call(this.remote(`${PREFIX}Request`, handle), 'Close').catch(() => undefined);
    };
    const stops = [this.connection.hold()];
    const outcome = new Promise<Results>((resolve, reject) => {
      const cancel = (): void => {
        close();
        resolve(null);
      };
      signal?.addEventListener('abort', cancel);
      stops.push(
        () => signal?.removeEventListener('abort', cancel),
        desktopLeft.on(cancel),
        this.ownerChanged.on((owner) => (!owner || shownAt < Infinity) && reject(new Error('it has gone'))),
        this.onSignal('Request', 'Response', ([code, results], path) => {
          if (path !== handle) return;
          if (code === DONE) resolve(Object(results) as Results);
          // A back end that fails gives the same code as GTK's does when its window is closed.
          else if (code === CANCELLED || realTime.now() - shownAt > patience.glance) resolve(null);
          else reject(new Refusal(member, 'Failed'));
        }),
      );
      const all = [...values, toEntries({ ...options, handle_token: ['s', token] })];
      const accepted = this.call(portal, member, `${signature}a{sv}`, all, fds).then(([path]) => {
        if (typeof path === 'string' && /^(\/\w+)+$/.test(path)) handle = path;
        shownAt = realTime.now();
        if (signal?.aborted) close();
        if (isBrief) inTime(outcome).catch(() => resolve({}));
      });
      inTime(accepted).catch((error: Error) => {
        if (!(error instanceof Refusal)) close();
        reject(error);
      });
    });
    return outcome.finally(() => stops.forEach((stop) => stop()));
  }
}

let lease: Lease | null = null;

desktopLeft.on(() => {
  lease?.release();
  lease = null;
});

/** The session's connection, which stays open until the application ends. Rejects if there is no bus that answers. */
export async function reachSession(): Promise<Connection> {
  const earlier = lease;
  const current = (lease = borrowBus(portalSockets()));
  earlier?.release();
  if (!current) throw new Error('there is no session bus');
  await inTime(current.ready);
  return current.connection;
}

/** The portal, unless it is silent or has too old a version of this interface. One that is absent fails its first call. */
export async function reachPortal(name: string, leastVersion = 1): Promise<Portal> {
  const portal = Portal.on(await reachSession());
  if (((await portal.versionOf(name)) ?? leastVersion) < leastVersion) throw new Error('it is too old');
  return portal;
}
