// A real sshd on the loopback address, with keys of its own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { baseEnv, findProgram, needs, skipIf, temporaryFolder } from './environment.ts';

export const needsSshd = (...others: string[]) =>
  process.getuid() === 0 ? needs('sshd', 'ssh', ...others) : skipIf(true, 'needs root');

export async function openSshd() {
  const folder = temporaryFolder();
  for (const key of ['host', 'user']) execFileSync('ssh-keygen', ['-qt', 'ed25519', '-N', '', '-f', join(folder, key)]);
  const settings = [
    `HostKey ${folder}/host`,
    `AuthorizedKeysFile ${folder}/user.pub`,
    'StrictModes no',
    'UsePAM no',
    'PermitUserRC no',
    `SetEnv HOME=${folder} PATH=${baseEnv.PATH} LANG=C.UTF-8`,
  ];
  writeFileSync(join(folder, 'sshd_config'), `${settings.join('\n')}\n`);
  mkdirSync('/run/sshd', { recursive: true });

  // sshd is given each connection through a pipe, so that the test can cut it.
  const connections = new Set<Socket>();
  const server = createServer((socket) => {
    const sshd = spawn(findProgram('sshd'), ['-i', '-f', join(folder, 'sshd_config')], {
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    connections.add(socket.setNoDelay());
    for (const stream of [socket, sshd.stdin]) stream.on('error', () => {});
    sshd.stdout.pipe(socket).pipe(sshd.stdin);
    socket.on('close', () => sshd.stdin.end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const client = [
    'HostName 127.0.0.1',
    `Port ${(server.address() as AddressInfo).port}`,
    `IdentityFile ${folder}/user`,
    `UserKnownHostsFile ${folder}/known`,
    'StrictHostKeyChecking no',
    'BatchMode yes',
    'LogLevel ERROR',
  ];
  writeFileSync(join(folder, 'config'), `${client.join('\n')}\n`);
  const cut = () => {
    for (const socket of connections) socket.destroy();
    connections.clear();
  };
  return {
    folder,
    /** The command that connects to it. */
    ssh: `ssh -F ${folder}/config`,
    cut,
    close() {
      cut();
      server.close();
    },
  };
}
