import { mapTo, reflectFrom, result } from '../mapping/mapper';
import type { Host } from '../model/open';
import { codePages } from './code-pages';
import { nodeDisk } from './disk';
import { heapRoom } from './heap-room';

export const nodeHost: Host = { disk: nodeDisk, codePages, heapRoom, mapper: { mapTo, reflectFrom, result } };
