import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

const mitTerms = () => readFileSync('LICENSE', 'utf8').replace(/^[\s\S]*?(?=Permission)/, '');

function noticeOf(folder: string) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[sc]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
  // meow has its own dependencies bundled in, and lists their licences beside them.
  if (name === 'meow') texts.push(readFileSync(`${folder}/build/licenses.md`, 'utf8'));
  // Yoga's package has no licence file; this is the notice in its sources.
  if (name === 'yoga-layout' && texts.length === 0)
    texts.push(`Copyright (c) Meta Platforms, Inc. and affiliates.\n\n${mitTerms()}`);
  // Nor has xterm.js's; these are the holders that its repository names.
  const holders = [
    '2017-2019, The xterm.js authors',
    '2014-2016, SourceLair Private Company',
    '2012-2013, Christopher Jeffrey',
  ];
  if (name === '@xterm/headless' && texts.length === 0)
    texts.push(`${holders.map((holder) => `Copyright (c) ${holder}\n`).join('')}\n${mitTerms()}`);
  if (texts.length === 0) throw new Error(`${name} is bundled, and has no licence file`);
  return `${'='.repeat(79)}\n${name} ${version} (${license})\n\n${texts.map((text) => text.trim()).join('\n\n')}\n`;
}

/** Gathers the licence of every package that has code in the bundles. */
export function writeNotices(file: string, { outputs }: Metafile) {
  const bundled = Object.values(outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
  );
  const folders = new Set(bundled.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  writeFileSync(file, `This software is bundled into tset-repair.\n\n${[...folders].sort().map(noticeOf).join('\n')}`);
}
