// How --explain looks at the terminal, if there is one.
import { attempt } from '../../engine/base/errors.ts';
import { faultNamed } from '../../engine/faults/table.ts';
import { sharesTerminal } from '../../engine/guard/job.ts';
import { type ObserveOptions, observe } from '../../engine/observe.ts';
import { askingForAdvice } from '../../engine/state/state.ts';
import { isInBackground } from '../../engine/tty/channel.ts';
import { findTerminal } from '../../engine/tty/terminal.ts';
import type { Row } from '../../report/lay-out.ts';
import { faultsOf } from '../../teaching/symptoms/catalogue.ts';
import type { Here, Symptom } from '../../teaching/symptoms/symptom.ts';
import type { Arguments } from '../arguments.ts';
import { askingRows } from '../remark-rows.ts';
import { makeWayForReport, openSubject } from '../subject.ts';

export interface Look extends Here {
  readonly remarks: readonly Row[];
}

async function look(args: Arguments, options: Omit<ObserveOptions, 'env'>): Promise<Look | undefined> {
  const terminal = args.given.has('tty') ? await openSubject(args) : attempt(findTerminal);
  if (!terminal || (terminal.isOwn && isInBackground(terminal.fd))) return undefined;
  const { env } = process;
  const state = askingForAdvice(await observe(terminal, { ...options, env }));
  const remarks = [...makeWayForReport(terminal), ...(options.ask ? askingRows(state) : [])];
  return { state, env: terminal.isOwn ? env : undefined, remarks };
}

/** The whole check-up. The emulator is not asked while another program of the pipeline may be reading. */
export function checkUpFor(args: Arguments, symptoms: readonly Symptom[]): Promise<Look | undefined> {
  const needsAll = symptoms.flatMap(faultsOf).some((id) => faultNamed(id).needsThoroughProbe);
  return look(args, { purpose: needsAll ? 'full-check-up' : 'check-up', ask: !sharesTerminal() });
}

/** What can be seen without asking the emulator. */
export const glance = (args: Arguments): Promise<Look | undefined> => look(args, { purpose: 'repair', ask: false });
