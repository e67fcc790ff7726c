export type { Field, Infer, MapOptions, Result, Shape, StandardSchema } from '../values/shape';
export type { CustomType } from './custom-type';
export { expandEnv } from './expand-env';
export type { FieldOptions, SectionOptions } from './field';
export type { ListOptions } from './field-makers';
export { MappingError, type MappingIssue } from './mapping-error';
export { screamingSnakeCase, snakeCase } from './name-mappers';
export { t } from './t';
