/** `npm run generate -- DATA_FOLDER` writes every `generated/` folder again. Later steps read what earlier ones wrote. */
for (const step of ["text-engine", "eztr", "game-constants", "game-structs", "layout", "font"]) {
  await import(`./${step}.ts`);
}

export {};
