// Scores --explain on the titles of public reports. They are their authors' words, so the project holds only their
// addresses: the argument is a file with an address, a tab and its title on each line.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { quote } from '../src/engine/base/shell.ts';
import { symptoms, titleOf } from '../src/teaching/symptoms/catalogue.ts';
import { baseEnv } from '../test/support/environment.ts';

function readTable(path: string | URL): Map<string, string> {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  return new Map(lines.filter((line) => !line.startsWith('#')).map((line) => line.split('\t') as [string, string]));
}

/** With no terminal, so that only the words count. */
function answersTo(title: string): { ids: string[]; isSure: boolean; suggested: string[] } {
  const { status, stdout, stderr } = spawnSync('setsid', ['tset', '--json', '--explain', title], {
    env: baseEnv,
    encoding: 'utf8',
  });
  const suggested = symptoms.filter((symptom) => stderr.includes(quote(titleOf(symptom)))).map(({ id }) => id);
  if (status === 1) return { ids: [], isSure: false, suggested };
  const { topics, others } = JSON.parse(stdout);
  const ids = [topics[0], ...others].slice(0, 3).map(({ id, name }) => id ?? name);
  return { ids, isSure: topics[0].kind !== 'perhaps your trouble', suggested };
}

const [titlesFile] = process.argv.slice(2);
if (!titlesFile) throw new Error('give a file of addresses and titles');
const titles = readTable(titlesFile);
const results = [...readTable(new URL('public-reports.tsv', import.meta.url))].map(([address, labels]) => {
  const title = titles.get(address);
  if (!title) throw new Error(`no title for ${address}`);
  const { ids, isSure, suggested } = answersTo(title);
  const place = ids.findIndex((id) => labels.split(' ').includes(id));
  const isSuggested = suggested.some((id) => labels.split(' ').includes(id));
  return { isTrouble: labels !== 'none', isAnswered: ids.length > 0, isSure, place, isSuggested };
});

const troubles = results.filter(({ isTrouble }) => isTrouble);
const others = results.filter(({ isTrouble }) => !isTrouble);
console.table({
  troubles: troubles.length,
  'right first': troubles.filter(({ place }) => place === 0).length,
  'right among three': troubles.filter(({ place }) => place >= 0).length,
  'wrong, and not called unclear': troubles.filter(({ place, isSure }) => place !== 0 && isSure).length,
  'no answer': troubles.filter(({ isAnswered }) => !isAnswered).length,
  'of those, right among its suggestions': troubles.filter(({ isSuggested }) => isSuggested).length,
  'other matters': others.length,
  'of those, answered': others.filter(({ isAnswered }) => isAnswered).length,
});
