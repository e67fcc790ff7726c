import { mapTo, reflectFrom, result } from '../mapping/mapper';
import type { Host } from '../model/open';
import { codePages } from './code-pages';
import { nodeDisk } from './disk';
import { heapHasRoom } from './heap-room';

export const nodeHost: Host = { disk: nodeDisk, codePages, heapHasRoom, mapper: { mapTo, reflectFrom, result } };
