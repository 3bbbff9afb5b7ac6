import type { CompositorKind } from 'wayframe/testing';

/** The compositors with real input that this run covers. `npm run test:desktops` names each of four in turn. */
export const DESKTOPS = (process.env.WAYFRAME_DESKTOPS ?? 'weston-x11,sway').split(',') as CompositorKind[];

/** Whether this is a run of `npm run test:desktops`, with the compositors and programs of Debian 13. */
export const IS_DESKTOP_RUN = process.env.WAYFRAME_DESKTOPS !== undefined;

/** Which compositors a test makes sense on; all by default. */
export interface Scope {
  only?: CompositorKind[];
  except?: CompositorKind[];
}

/** A `describe` for each compositor of this run. `npm run test:desktops` runs these and nothing else. */
export function onDesktops(title: string, ...rest: [Scope, Suite] | [Suite]) {
  const [{ only = DESKTOPS, except = [] }, suite] = rest.length === 1 ? [{} as Scope, rest[0]] : rest;
  for (const kind of DESKTOPS.filter((each) => only.includes(each) && !except.includes(each))) {
    describe(`${title} [${kind}]`, function () {
      suite.call(this, kind);
    });
  }
}

type Suite = (this: Mocha.Suite, kind: CompositorKind) => void;
