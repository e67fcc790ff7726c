export { empty, load, parse, stringify } from './browser/load';
export * from './portable';
