import { TerminalError } from '../../base/errors.ts';
import { darwin, freebsd, openbsd } from './bsd.ts';
import { linux } from './linux.ts';
import type { Platform, PlatformName } from './platform.ts';

export const platforms: Readonly<Record<PlatformName, Platform>> = { linux, darwin, freebsd, openbsd };

/** The running system. Any other is refused: a guessed layout would write nonsense into the driver. */
export function hostName(): PlatformName {
  const { platform, arch } = process;
  if (platform in platforms && (arch === 'x64' || arch === 'arm64')) return platform as PlatformName;
  throw new TerminalError(
    `${platform} on ${arch} is not supported: only Linux, macOS, FreeBSD and OpenBSD on x64 and arm64 are`,
  );
}

export const host = (): Platform => platforms[hostName()];
