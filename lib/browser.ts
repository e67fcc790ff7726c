export { empty, load, parse } from './browser/load';
export * from './portable';
