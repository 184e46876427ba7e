// A virtual PC with Debian's kernel, for what a pty cannot stand for: a serial port (ttyS0) and a console (tty1).
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { dirname, join } from 'node:path';
import { delay, until } from './async.ts';
import { bin, findProgram, root, temporaryFolder } from './environment.ts';

const sh = (script: string, cwd = root) =>
  execFileSync('sh', ['-ec', script], { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Fetches the kernel's package without installing it, unless it has been fetched before. */
function kernel() {
  const folder = join(root, 'node_modules/.cache/kernel');
  if (!existsSync(join(folder, 'boot'))) {
    mkdirSync(folder, { recursive: true });
    sh(
      `apt-get download "$(apt-cache depends linux-image-amd64 | awk '/Depends/ { print $2; exit }')"
       dpkg-deb --fsys-tarfile *.deb | tar -x --wildcards './boot/vmlinuz*'; rm *.deb`,
      folder,
    );
  }
  return join(folder, 'boot', readdirSync(join(folder, 'boot'))[0]);
}

// The second serial port takes the test's commands, a line each.
const init = `#!/busybox/busybox sh
/busybox/busybox --install -s /busybox
export PATH=/package/dist/bin:/usr/bin:/busybox HOME=/ LANG=C.UTF-8
mount -t devtmpfs dev /dev; mount -t proc proc /proc
exec </dev/ttyS1 >/dev/ttyS1 2>&1
stty raw -echo 115200
echo "<done>"
while read -r line; do eval "$line" </dev/null; echo "<done>"; done
`;

function initramfs(folder: string) {
  const tree = join(folder, 'tree');
  const copy = (from: string, to = from) => cpSync(from, join(tree, to), { recursive: true, dereference: true });
  const dist = dirname(dirname(realpathSync(join(bin, 'tset'))));
  const addon = 'node_modules/@koromix/koffi-linux-x64/linux_x64/koffi.node';
  const programs = {
    [process.execPath]: '/usr/bin/node',
    [findProgram('busybox')]: '/busybox/busybox',
    [findProgram('tset')]: '/ncurses/tset',
    [findProgram('reset')]: '/ncurses/reset',
    [findProgram('stty')]: '/usr/bin/stty',
    [findProgram('env')]: '/usr/bin/env',
    [join(root, addon)]: `/package/${addon}`,
  };
  for (const [from, to] of Object.entries(programs)) {
    copy(from, to);
    for (const library of sh(`ldd ${from}`).match(/\/\S+(?= \()/g) ?? []) copy(library);
  }
  copy(dist, '/package/dist');
  for (const path of ['/lib/terminfo', '/usr/lib/locale/C.utf8', '/usr/share/tabset', '/usr/share/terminfo/w/wy50'])
    copy(path);
  for (const name of ['dev', 'proc', 'tmp']) mkdirSync(join(tree, name));
  writeFileSync(join(tree, 'init'), init, { mode: 0o755 });
  sh('find . | busybox cpio -o -H newc >../initramfs', tree);
  return join(folder, 'initramfs');
}

export async function bootMachine() {
  const folder = temporaryFolder();
  const names = ['serial', 'control', 'monitor'];
  const [serialAt, controlAt, monitorAt] = names.map((name) => `unix:${join(folder, name)},server=on,wait=off`);
  const qemu = spawn(
    'qemu-system-x86_64',
    [
      ...'-S -accel tcg -cpu max -m 1024 -nic none -display none -no-reboot'.split(' '),
      ...[
        '-kernel',
        kernel(),
        '-initrd',
        initramfs(folder),
        '-append',
        'quiet loglevel=0 console=tty2 mitigations=off',
      ],
      ...['-serial', serialAt, '-serial', controlAt, '-monitor', monitorAt],
    ],
    { stdio: 'ignore' },
  );
  await until(() => names.every((name) => existsSync(join(folder, name))));
  const [serial, control, monitor] = names.map((name) =>
    connect(join(folder, name))
      .setEncoding('latin1')
      .on('error', () => {}),
  );
  await once(monitor, 'data');
  monitor.write('cont\n');

  let said = '';
  control.on('data', (text) => {
    said += text;
  });
  async function answer() {
    await until(
      () => said.endsWith('<done>\n'),
      () => `the machine, after ${JSON.stringify(said)}`,
      180_000,
    );
    const text = said.replace('<done>\n', '');
    said = '';
    return text;
  }
  const close = () => void qemu.kill('SIGKILL');
  await answer().catch((error) => {
    close();
    throw error;
  });

  return {
    /** The far end of ttyS0. */
    serial,
    /** Runs a line of shell, and returns what it printed. */
    run(line: string) {
      control.write(`${line}\n`);
      return answer();
    },
    /** Presses a key of the PC's own keyboard. */
    async press(key: string) {
      monitor.write(`sendkey ${key}\n`);
      await delay(300);
    },
    close,
  };
}

export type Machine = Awaited<ReturnType<typeof bootMachine>>;
