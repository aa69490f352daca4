// A bundle of its own, with its own TypeScript, whichever version the user's project has.
export { meta, parseForESLint } from '@typescript-eslint/parser';
