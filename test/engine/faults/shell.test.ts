// Each test sees a symptom in a real shell, applies the doctor's cure as it is given, and sees the symptom gone.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { report } from '../../support/commands.ts';
import { needs } from '../../support/environment.ts';
import { openHeadless } from '../../support/headless.ts';
import { openHome, startUpFiles } from '../../support/user.ts';

type User = Awaited<ReturnType<ReturnType<typeof openHome>['start']>>;

const [LEFT, DELETE, CTRL_LEFT] = ['\x1b[D', '\x1b[3~', '\x1b[1;5D'];
const CANCEL = '\x03';

const types =
  (pattern: RegExp, ...keys: string[]) =>
  async (user: User) =>
    !pattern.test(await user.press(...keys));
const hasStrayKeys = types(/ two Xthre$/, 'one two three', LEFT, DELETE, CTRL_LEFT, 'X');
const hasNoArrows = types(/aXb$/, 'ab', LEFT, 'X');

/** A line that wraps, edited at its start, is not drawn as it was typed. */
async function overwrites({ press, emulator }: User) {
  const text = 'abcdefghi '.repeat(9);
  await press(text, '\x01', 'X');
  return !emulator.screen.replace(/\s/g, '').includes(`X${text.replaceAll(' ', '')}`);
}

const bare = "unfunction zle-line-init zle-line-finish; zle -D zle-line-init zle-line-finish; bindkey -d; PS1='> '";

const cases: [id: string, shell: string, setUp: string, hasSymptom: (user: User) => Promise<boolean>, env?: object][] =
  [
    ['unbound-keys', 'zsh', bare, hasStrayKeys],
    ['unbound-keys', 'bash', String.raw`bind -r '\e[3~'; bind -r '\e[1;5D'`, hasStrayKeys],
    [
      'unbound-keys',
      'fish',
      String.raw`function fish_user_key_bindings; bind -e --preset \e\[1\;5D; end`,
      hasStrayKeys,
    ],
    ['vi-keys', 'zsh', '', types(/Xab$/, 'ab', '\x01', 'X'), { EDITOR: 'vim' }],
    ['editing-off', 'bash', 'set +o emacs', hasNoArrows],
    ['editing-off', 'zsh', 'unsetopt zle', hasNoArrows],
    ['prompt-width', 'bash', String.raw`PS1='\e[1;32mme\e[0m\$ '`, overwrites],
    ['prompt-width', 'bash', String.raw`red=$(tput setaf 1); PS1='one\n$red\w$(tput sgr0) it'\''s ➜ '`, overwrites],
    ['prompt-width', 'bash', String.raw`branch() { printf '\033[33mmain\033[m'; }; PS1='$(branch) \$ '`, overwrites],
    ['prompt-width', 'bash', String.raw`PS1='\[\e[32mvisible text\e[0m\]\$ '`, overwrites],
    ['prompt-width', 'zsh', String.raw`PS1=$'\e[1;32m%n\e[0m ➜ '`, overwrites],
    [
      'prompt-width',
      'zsh',
      String.raw`setopt promptsubst; b() { print '\e[33mmain\e[m'; }; PS1='$(b) %# '`,
      overwrites,
    ],
  ];

describe('--doctor --all', { concurrency: 4 }, () => {
  for (const [id, shell, setUp, hasSymptom, env] of cases) {
    test(`${id} in ${shell}: ${setUp}`, needs(shell), async (t) => {
      const home = openHome({ [startUpFiles[shell]]: setUp });
      const before = await home.start(t, shell, env);
      const finding = (await before.doctor('--all')).of(id);
      assert.deepEqual([finding?.status, finding.layer, await hasSymptom(before)], ['unusual', 'shell', true]);
      home.apply(finding);
      const after = await home.start(t, shell, env);
      assert.deepEqual([(await after.doctor('--all')).of(id), await hasSymptom(after)], [undefined, false]);
    });
  }

  test('zsh -f is examined as it was started, and the lines work when typed', needs('zsh'), async (t) => {
    const user = await openHome({ '.zshrc': String.raw`bindkey '\e[3~' delete-char` }).start(t, 'zsh -f');
    assert.ok(await hasStrayKeys(user));
    await user.press(CANCEL);
    const { detail, command } = (await user.doctor('--all')).of('unbound-keys');
    assert.equal(detail, 'zsh has no binding for Home, End, Delete, Ctrl+Left, Ctrl+Right');
    await user.press(`${command}\n`);
    assert.ok(!(await hasStrayKeys(user)));
  });

  for (const choice of ['bindkey -v', 'set -o vi']) {
    test(`vi's keys are no finding after ${choice}`, needs('zsh'), async (t) => {
      const user = await openHome({ '.zshrc': choice }).start(t, 'zsh', { EDITOR: 'vim' });
      assert.equal((await user.doctor('--all')).of('vi-keys'), undefined);
    });
  }

  test('a prompt that a function makes anew gets no line that would not work', needs('bash'), async (t) => {
    const user = await openHome({ '.bashrc': String.raw`PROMPT_COMMAND='PS1="\e[31m> \e[m"'` }).start(t, 'bash');
    const { status, command } = (await user.doctor('--all')).of('prompt-width');
    assert.deepEqual([status, command], ['unusual', null]);
  });

  const goodPrompts = {
    bash: [
      String.raw`PS1='\[\e]0;\u@\h: \w\a\]${'$'}{debian_chroot:+($debian_chroot)}\[\033[01;32m\]\u@\h\[\033[00m\]:\[\033[01;34m\]\w\[\033[00m\]\$ '`,
      String.raw`git init -q; . /usr/lib/git-core/git-sh-prompt; GIT_PS1_SHOWCOLORHINTS=1; PROMPT_COMMAND='__git_ps1 "\w" "\\\$ "'`,
      String.raw`PS1='日本 🚀 \[\e[32m\]➜\[\e[0m\] '`,
      String.raw`PS1='\e[34m\w\e[0m\n\[\e[1m\]\$\[\e[0m\] '`,
    ],
    zsh: [
      "git init -q; autoload vcs_info; precmd() { vcs_info; }; setopt promptsubst; PS1='%F{blue}%~%f $vcs_info_msg_0_ %# '",
      "PS1=$'%B%~%b\\n日本 🚀 %{\\e[32m%}➜%{\\e[m%} '; RPS1='%T'",
    ],
    fish: ['', 'function fish_prompt; set_color green; echo one; echo -n "日本 ➜ "; set_color normal; end'],
  };
  for (const [shell, prompts] of Object.entries(goodPrompts)) {
    for (const prompt of prompts) {
      test(`in ${shell}, this prompt is measured and passes: ${prompt}`, needs(shell, 'git'), async (t) => {
        const user = await openHome({ [startUpFiles[shell]]: prompt }).start(t, shell);
        const { of } = await user.doctor('--all');
        assert.deepEqual(
          [of('prompt-width'), shell === 'zsh' ? undefined : of('unbound-keys')],
          [undefined, undefined],
        );
      });
    }
  }
});

describe('the plain doctor', { concurrency: 4 }, () => {
  for (const shell of Object.keys(startUpFiles)) {
    test(`has no advice for a default ${shell}, and runs no start-up file`, needs(shell), async (t) => {
      const home = openHome({ [startUpFiles[shell]]: 'echo started >>~/starts' });
      const user = await home.start(t, shell);
      await user.press('tset --fix\r');
      assert.deepEqual([(await user.doctor()).ids, readFileSync(join(home.HOME, 'starts'), 'utf8')], [[], 'started\n']);
    });
  }

  test('no-line-editor', needs('dash', 'bash'), async (t) => {
    const user = await openHome().start(t, 'dash');
    assert.ok(await hasNoArrows(user));
    await user.press('\x15');
    await user.press(`${(await user.doctor()).of('no-line-editor').command}\r`);
    assert.deepEqual([(await user.doctor()).ids, await hasNoArrows(user)], [[], false]);
  });

  test('ascii-locale', needs('zsh'), async (t) => {
    const home = openHome({ '.zshrc': "PS1='➜ '; autoload compinit; compinit -D", 'name-a': '', 'name-b': '' });
    const doublesLetters = types(/^➜ ls name-$/, 'ls name-', '\t');
    const before = await home.start(t, 'zsh', { LC_CTYPE: 'C' });
    const finding = (await before.doctor()).of('ascii-locale');
    assert.deepEqual([finding.command, await doublesLetters(before)], ['export LC_CTYPE=C.UTF-8', true]);
    home.apply(finding);
    const after = await home.start(t, 'zsh', { LC_CTYPE: 'C' });
    assert.deepEqual([(await after.doctor()).ids, await doublesLetters(after)], [[], false]);
  });

  for (const shell of Object.keys(startUpFiles)) {
    test(`weak-type in ${shell}`, needs(shell), async (t) => {
      const home = openHome({ [startUpFiles[shell]]: '' });
      const colours = async (user: User) => {
        await user.press('echo "colours $(tput colors)"\r');
        return /^colours (\S+)/m.exec(user.emulator.screen)[1];
      };
      const before = await home.start(t, shell, { TERM: 'vt100' });
      home.apply((await before.doctor()).of('weak-type'));
      const others = [await home.start(t, shell, { TERM: 'vt100' }), await home.start(t, shell, { TERM: 'xterm' })];
      assert.deepEqual(await Promise.all([before, ...others].map(colours)), ['-1', '256', '8']);
    });
  }
});

describe('examining the shell', { concurrency: 4 }, () => {
  const isRunning = (mark: string) =>
    readdirSync('/proc').some((pid) => {
      try {
        return readFileSync(`/proc/${pid}/cmdline`, 'latin1').includes(mark);
      } catch {
        return false;
      }
    });

  async function examine(t, shell: string, lines: string) {
    const home = openHome({ [startUpFiles[shell]]: lines, '.bash_history': 'kept', '.zsh_history': 'kept' });
    const env = { HOME: home.HOME, SHELL: `/usr/bin/${shell}`, TERM: 'xterm-256color' };
    const { pty } = openHeadless(t);
    const { status, findings } = await report(pty, '--doctor --all', { env });
    assert.deepEqual([status, /Starting \w+ on a private terminal/.test(pty.output)], [0, true]);
    return { ...home, problem: findings.find(({ id }) => id === 'editing-off')?.detail };
  }

  for (const shell of Object.keys(startUpFiles)) {
    test(`${shell} writes no history, and leaves no process`, needs(shell), async (t) => {
      const mark = `${600 + shell.length}.${process.pid}${shell.charCodeAt(0)}`;
      const saving = {
        bash: "PROMPT_COMMAND='history -w'",
        zsh: 'HISTFILE=~/.zsh_history SAVEHIST=9; precmd() { fc -W; }',
      };
      const { HOME, problem } = await examine(
        t,
        shell,
        `${saving[shell] ?? ''}\nsleep ${mark} &\nsetsid -f nohup sleep ${mark} >/dev/null`,
      );
      const histories = ['.bash_history', '.zsh_history'].map((file) => readFileSync(join(HOME, file), 'utf8'));
      assert.deepEqual(
        [problem, histories, existsSync(join(HOME, '.local/share/fish/fish_history')), isRunning(mark)],
        [undefined, ['kept\n', 'kept\n'], false, false],
      );
    });
  }

  test('a question in a start-up file is not answered', needs('bash'), async (t) => {
    const { HOME, problem } = await examine(t, 'bash', 'read -p "Update now? [Y/n]"; touch ~/answered');
    assert.match(problem, /still waiting or busy after 6 s, after printing "Update now\? \[Y\/n\]"/);
    assert.ok(!existsSync(join(HOME, 'answered')));
  });

  test('a start-up file that hangs is given up on', needs('zsh'), async (t) => {
    const mark = `700.${process.pid}`;
    assert.match((await examine(t, 'zsh', `trap '' HUP TERM; sleep ${mark}`)).problem, /still waiting/);
    assert.ok(!isRunning(mark));
  });

  test('tmux is not started', needs('bash', 'tmux'), async (t) => {
    const tmux = 'tmux new -A -s main "touch ~/started"';
    assert.equal((await examine(t, 'bash', `[ -n "$TMUX" ] || exec ${tmux}`)).problem, undefined);
    const { HOME, problem } = await examine(t, 'bash', `exec ${tmux}`);
    assert.deepEqual([/ended in its start-up files/.test(problem), existsSync(join(HOME, 'started'))], [true, false]);
  });
});
