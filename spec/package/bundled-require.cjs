module.exports = { MappingError: require('inikeep').MappingError };
