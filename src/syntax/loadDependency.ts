import { createRequire } from "node:module";

/**
 * Gives a function that loads an npm package at its first call. Start-up stays quick because most
 * runs never need it, and the load is synchronous because the interpreter is.
 */
export function loadDependency<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => {
    loaded ??= createRequire(import.meta.url)(name) as Module;
    return loaded;
  };
}
