export { enqueue } from './queue';
export { append, reload } from './reload';
export { save, saveTo, unsavedFiles } from './save';
export { watch } from './watch';
