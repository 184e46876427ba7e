// Job control. The signals are as in termios(3) and signal(7).
import { idea, signal, type Term } from './term.ts';

export const jobTerms: Readonly<Record<string, Term>> = {
  'job control': idea(
    'The shell sharing one terminal among several jobs. One is in the foreground; Ctrl-Z stops it, and fg and bg let it go on.',
    'It needs a controlling terminal.',
    'jobs',
    'fg',
    'bg',
    'jobs',
  ),
  'process group': idea(
    'The processes of one job, such as a pipeline. Signals from the terminal go to all of them.',
    'The terminal knows one group as its foreground.',
    'ps -o pid,pgid,tpgid,comm',
    'job',
    'pgid',
  ),
  foreground: idea(
    "The one job that may read the terminal and set its modes, and that gets Ctrl-C's signal.",
    'A background job that tries is stopped, by SIGTTIN or SIGTTOU. It may write, unless tostop is on.',
    'ps -o pid,pgid,tpgid,stat,comm',
    'background',
    'foreground job',
    'background job',
    'foreground process group',
  ),
  session: idea(
    'All the jobs that share a controlling terminal. Its leader is usually the shell.',
    'When the terminal goes, the leader gets SIGHUP. setsid starts a new session, with no terminal.',
    'ps -o pid,pgid,sess,tty,comm',
    'session leader',
    'setsid',
  ),
  'controlling terminal': idea(
    "The terminal of a process's session: the one that /dev/tty opens, whatever was redirected.",
    'Passwords are read from it. Under cron, CI and ssh with a command, there is none.',
    'ps -o tty,comm',
    '/dev/tty',
    'controlling tty',
  ),
  nohup: idea(
    'A command that starts another with SIGHUP ignored, so that it outlives the terminal.',
    "The shell's disown does much the same for a job that is running already.",
    'man nohup',
    'disown',
  ),
  SIGINT: signal(
    'The driver sends it to the foreground job when the intr key, usually Ctrl-C, is pressed and isig is on.',
    'It ends a program that does not catch it.',
  ),
  SIGQUIT: signal(
    'The driver sends it to the foreground job when the quit key, usually Ctrl-\\, is pressed and isig is on.',
    'It ends a program that does not catch it, with a core dump.',
  ),
  SIGTSTP: signal(
    'The driver sends it to the foreground job when the susp key, usually Ctrl-Z, is pressed and isig is on.',
    'It stops the job until fg or bg.',
  ),
  SIGCONT: signal(
    'The shell sends it, for fg and bg, to let a stopped job go on.',
    'A full-screen program then sets its modes again, and redraws.',
    'jobs',
  ),
  SIGWINCH: signal(
    'The driver sends it to the foreground job when it is told of a new window size.',
    'The program then asks for the size and redraws. By default it is ignored.',
    'stty size',
  ),
  SIGHUP: signal(
    'It is sent to the leader of the session when the terminal goes away, and the shell passes it on to its jobs.',
    'It ends a program, unless that ignores it, as under nohup.',
    'man nohup',
  ),
  SIGTTIN: signal(
    'The driver sends it to a background job that reads the terminal.',
    'It stops the job until fg.',
    'jobs',
  ),
  SIGTTOU: signal(
    'The driver sends it to a background job that changes the modes or, under tostop, writes.',
    'It stops the job until fg.',
    'jobs',
  ),
  SIGINFO: signal(
    'On macOS and the BSDs, the driver sends it when the status key, usually Ctrl-T, is pressed.',
    'Some programs then print their progress. By default it is ignored.',
    'stty -a',
  ),
  SIGKILL: signal(
    'It ends a program at once, and cannot be caught.',
    'So the program cannot put the terminal back as it found it.',
    'tset --doctor',
  ),
  SIGSTOP: signal(
    'It stops a program at once, and cannot be caught.',
    'So the terminal stays in its modes until SIGCONT.',
    'jobs',
  ),
};
