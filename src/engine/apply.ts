import { attempt } from './base/errors.ts';
import type { Keyboard } from './emulator/conversation.ts';
import { holdingSignals } from './emulator/hold-signals.ts';
import { sendInPlace } from './emulator/send-in-place.ts';
import { openChannel, requireForeground, writePatience } from './tty/channel.ts';
import { makeBlocking, resumeOutput } from './tty/flow.ts';
import { writeAll } from './tty/io.ts';
import type { Plan } from './tty/steps.ts';
import { takeStep } from './tty/take-step.ts';
import type { Terminal } from './tty/terminal.ts';
import { getTermios, setTermios } from './tty/termios-io.ts';

/** Carries a plan out on the terminal itself, without ever blocking for long. If a step fails, the modes are put back. */
export function applyPlan(terminal: Terminal, plan: Plan, keyboard?: Keyboard): Promise<void> {
  requireForeground(terminal);
  if (plan.length === 0) return Promise.resolve();
  return holdingSignals(async () => {
    const found = getTermios(terminal.fd);
    const channel = openChannel(terminal);
    try {
      for (const step of plan) {
        if (step.kind === 'resume-output') resumeOutput(terminal);
        else if (step.kind === 'set-blocking') makeBlocking(terminal);
        else if (step.kind === 'send-in-place')
          writeAll(channel.fd, await sendInPlace(terminal, step.bytes, keyboard), writePatience);
        else takeStep(terminal, step, channel.fd, writePatience);
      }
    } catch (error) {
      attempt(() => setTermios(terminal.fd, found));
      throw error;
    } finally {
      channel.close();
    }
  });
}
