import { queueMicrotask } from '../../../ffi/event-loop.js';
import type { Connection, Remote } from '../../platform/dbus/connection.js';
import type { Runtime } from '../../runtime/runtime.js';
import { applicationObject, focusedObject, trackChanges, type AccessibleChange } from '../model.js';
import { answerCall, CACHE_PATH } from './dispatch.js';
import { sendChange } from './events.js';
import { KeyReporter, REGISTRY } from './keys.js';
import { ObjectTable, ROOT_PATH, type Reference } from './objects.js';

const SOCKET: Remote = { destination: REGISTRY, path: ROOT_PATH, interface: 'org.a11y.atspi.Socket' };

/** The changes that bring a newcomer up to date: which window is active, and what has the focus. */
function presentFocus(): AccessibleChange[] {
  const object = focusedObject();
  if (!object) return [];
  let top = object;
  while (top.parent?.parent && !top.states.has('active')) top = top.parent;
  return [
    { type: 'window-activated', object: top },
    { type: 'state', object, state: 'focused', isSet: true },
    { type: 'focus', object },
  ];
}

/** Serves the accessible tree on a connection to the accessibility bus. Returns the function that stops; call it freely. */
export function startBridge(runtime: Runtime, connection: Connection): () => void {
  let isStopped = false;
  let isSweepDue = false;
  let isEmbedding = false;
  /** The unique name of the registry that lists us. */
  let registry = '';

  const objects = new ObjectTable(connection.name, applicationObject(), {
    watch: (object) => tracking.watch(object),
    dropped: (reference) =>
      connection.emit(CACHE_PATH, 'org.a11y.atspi.Cache', 'RemoveAccessible', '(so)', [reference]),
  });
  const tracking = trackChanges((change) => {
    const send = (): void => sendChange(connection, objects, change);
    // These must follow a move of the focus: Orca would take them for the move, and never read the field's name.
    if (change.type === 'caret' || change.type === 'text-selection') queueMicrotask(send);
    else send();
    if (isSweepDue || (change.type !== 'defunct' && change.type !== 'rows')) return;
    isSweepDue = true;
    queueMicrotask(() => {
      isSweepDue = false;
      if (!isStopped) objects.sweep();
    });
  });
  const keys = new KeyReporter(connection, runtime.input.keyboard);

  async function embed(): Promise<void> {
    isEmbedding = true;
    const [desktop] = await connection.call(SOCKET, 'Embed', '(so)', [objects.refer(objects.root)]).catch(() => []);
    isEmbedding = false;
    if (isStopped || !Array.isArray(desktop)) return;
    objects.desktop = desktop as Reference;
    [registry] = objects.desktop;
    for (const change of presentFocus()) sendChange(connection, objects, change);
    await keys.findListeners();
  }

  connection.answer = (call) => answerCall(objects, call);
  connection.watchOwner(REGISTRY, (owner) => {
    // Our own call may be what starts the registry, and a second would list us twice.
    if (owner && owner !== registry && !isEmbedding) void embed();
  });
  void embed();

  return () => {
    if (isStopped) return;
    isStopped = true;
    keys.stop();
    tracking.stop();
    connection.close();
  };
}
