// Writes the declaration files that the library's public types need, and no others.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

export function emitDeclarations(entry: string, outDir: string): void {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, noCheck: true, types: [] };
  const program = ts.createProgram([entry], { ...options, ...emitting });

  // A Set visits what is added to it while it is iterated.
  const needed = new Set([resolve(entry)]);
  for (const path of needed) {
    const source = program.getSourceFile(path);
    if (!source) throw new Error(`The library's types refer to ${path}, which is not part of it.`);
    program.emit(source, (_name, text) => {
      for (const { fileName } of ts.preProcessFile(text).importedFiles) needed.add(resolve(dirname(path), fileName));
      const target = join(outDir, relative(dirname(entry), path)).replace(/\.ts$/, '.d.ts');
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text.replace(/(['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2'));
    });
  }
}
