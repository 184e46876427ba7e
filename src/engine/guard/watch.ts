// One guarded run: the baseline, the command with its stops, and putting the terminal back.
import { type Bytes, CSI } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import { MODE_ON } from '../emulator/answers.ts';
import { keepingCursor, moveTo, switchOn } from '../emulator/sequences.ts';
import { type HiddenScreen, hiddenScreen, mendAfterCrash, readLastWords } from '../fix/after-crash.ts';
import type { State } from '../state/state.ts';
import { isInBackground } from '../tty/channel.ts';
import type { Terminal } from '../tty/terminal.ts';
import { has, type Termios } from '../tty/termios.ts';
import { getTermios, setTermios } from '../tty/termios-io.ts';
import { type Ending, runCommand } from './command.ts';
import { Company } from './company.ts';
import { byValue } from './differences.ts';
import { leadsJob, reclaimForeground } from './job.ts';
import { changedSince, observeBefore, type Restoration, restore, sendAndSet } from './restore.ts';

/**
 * What the guard has to report. If other guards were running, nobody knows which command left what, so there is no
 * restoration.
 */
export interface Outcome {
  readonly restoration?: Restoration;
  readonly hidden?: HiddenScreen;
  readonly lostKeys: number;
}

/** The bytes that take a terminal from `now` back to the state that a stopped command had it in. */
function resuming(stopped: State, now: State): Bytes {
  const { position, region } = stopped.emulator.answers ?? {};
  const isOnOtherScreen =
    stopped.emulator.reportedModes['?1049'] === MODE_ON && now.emulator.reportedModes['?1049'] !== MODE_ON;
  const hasOtherRegion = region && region.join() !== now.emulator.answers?.region?.join();
  return [
    isOnOtherScreen ? switchOn('?1049') + moveTo(position?.row ?? 1, position?.column ?? 1) : '',
    hasOtherRegion ? keepingCursor(`${CSI}${region.join(';')}r`) : '',
    ...changedSince(stopped, now).map(byValue),
  ].join('');
}

export class Watch {
  private readonly terminal: Terminal;
  private readonly env: Environment;
  private readonly company: Company;
  /** Absent if another guard's command was running, and may have changed the terminal. */
  private baseline: State | undefined;
  private termios: Termios | undefined;
  /** What was undone when the command stopped, until it is in the foreground again. */
  private parked: Restoration | undefined;
  private lostKeys = 0;

  constructor(terminal: Terminal, env: Environment) {
    this.terminal = terminal;
    this.env = env;
    this.company = new Company(terminal);
  }

  private async putBack(baseline: State, hasFailed: boolean): Promise<Restoration> {
    const restoration = await restore(this.terminal, baseline, this.env, hasFailed);
    this.lostKeys += restoration.last.emulator.typeAhead.lost;
    return restoration;
  }

  begin(): Promise<void> {
    return this.company.inTurn(async () => {
      this.termios = getTermios(this.terminal.fd);
      this.baseline = this.company.join() ? await observeBefore(this.terminal, this.env) : undefined;
      this.lostKeys += this.baseline?.emulator.typeAhead.lost ?? 0;
    });
  }

  /**
   * Puts the terminal back for the shell. Under a script it is too late, as the shell does not wait for this process to
   * stop.
   */
  private async onStop(): Promise<void> {
    if (!this.baseline || this.parked || !leadsJob() || isInBackground(this.terminal.fd)) return;
    this.parked = await this.putBack(this.baseline, true);
  }

  /**
   * Gives the command its own settings again, and returns whether it has a screen to redraw. The shell has already
   * woken the command, which may be reading, so the terminal cannot be asked anything.
   */
  private async onContinue(): Promise<boolean> {
    const { parked, terminal } = this;
    if (!parked || isInBackground(terminal.fd)) return false;
    this.parked = undefined;
    const stopped = parked.mending.before;
    const bytes = resuming(stopped, parked.last);
    // A command that tidied up before it stopped is now setting the modes itself.
    await sendAndSet(terminal, stopped, bytes, parked.driver.length > 0 ? stopped.driver.termios : undefined);
    return bytes !== '';
  }

  /** Nothing that goes wrong with the terminal keeps the command from stopping or going on. */
  run(words: readonly Bytes[]): Promise<Ending> {
    return runCommand(words, {
      onStop: () => this.onStop().catch(() => {}),
      onContinue: () => this.onContinue().catch(() => false),
    });
  }

  /**
   * While other guards are running, this one cannot know what is its command's doing. The last to end mends for them
   * all.
   */
  private async endWithoutBaseline(hasFailed: boolean, isLast: boolean): Promise<Outcome> {
    const { terminal, termios, env } = this;
    // If the terminal was raw when this guard started, that was another command's doing, and is not put back.
    if (hasFailed && termios && has(termios, 'icanon')) setTermios(terminal.fd, termios);
    if (!isLast) return { lostKeys: this.lostKeys };
    const { after } = await mendAfterCrash(terminal, { env, reportOdds: 'possible' });
    return { lostKeys: this.lostKeys + after.emulator.typeAhead.lost };
  }

  end(hasFailed: boolean): Promise<Outcome> {
    const { terminal, company } = this;
    return company.inTurn(async () => {
      const isLast = company.leave();
      if (!reclaimForeground(terminal)) return { lostKeys: this.lostKeys };
      if (!isLast || !this.baseline) return this.endWithoutBaseline(hasFailed, isLast);
      const lastWords = hasFailed ? await readLastWords(terminal, this.env) : undefined;
      const restoration = await this.putBack(this.baseline, hasFailed);
      const hidden = hasFailed ? await hiddenScreen(terminal, restoration.mending, lastWords) : undefined;
      return { restoration: company.wasJoined ? undefined : restoration, hidden, lostKeys: this.lostKeys };
    });
  }
}
