// The edits that the handles offer. Each runs inside `transact`.
export { setInlineComment, setKeyComment, setSectionComment } from './comments';
export { format } from './format';
export { removeLines } from './lines';
export { commentedValues, commentOut, uncomment } from './markers';
export { moveKey, moveSection } from './move';
export { mergedDocument } from './merge';
export { addNumbered } from './numbered';
export { renameKey, renameSection } from './rename';
export { inScope } from './scope';
export { createSection, deleteSection, setBody } from './sections';
export { transact } from './transaction';
export { addNestedValue, addShadow, removeValue, reset, setBoolean, setString, setValue, setValues } from './values';
