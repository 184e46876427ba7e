import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

/** Writes the library's declarations as one file: its types, then its functions. */
export function writeDeclarations(file: string) {
  const parts = ['types', 'api', 'keep-changes'].map((name) => {
    const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(`src/library/${name}.ts`, 'utf8'), {});
    if (diagnostics?.length)
      throw new Error(`src/library/${name}.ts: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
    return outputText.replace(/^import .* from '\.\/types\.ts';\n/m, '');
  });
  writeFileSync(file, parts.join('\n'));
}
