import { resolve } from 'node:path';
import ts from 'typescript';

const ROOT = resolve(import.meta.dirname, '../..');
const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  paths: {
    varsort: [`${ROOT}/src/index.ts`],
    'varsort/presets': [`${ROOT}/src/kinds/presets.ts`],
    'varsort/windows/*': [`${ROOT}/src/windows/*.ts`],
    'varsort/*': [`${ROOT}/src/*/index.ts`],
  },
};

/** Compiles each text as a TypeScript module that may import varsort, and returns the messages for each. */
export function typeErrors(texts, options) {
  const files = new Map(texts.map((text, at) => [`${ROOT}/snippet-${at}.ts`, `${text}\nexport {};`]));
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (path) => files.get(path) ?? readFile(path);
  const program = ts.createProgram([...files.keys()], { ...OPTIONS, ...options }, host);
  return [...files.keys()].map((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
    );
  });
}
