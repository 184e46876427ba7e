import { name, version } from '../../package.json';

export const versionLine = `${name} ${version} (follows ncurses 6.6)\n`;
