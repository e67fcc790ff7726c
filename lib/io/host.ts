import { mapTo, reflectFrom, result } from '../mapping/mapper';
import type { Host } from '../model/open';
import { codePages } from './code-pages';
import { nodeDisk } from './disk';

export const nodeHost: Host = { disk: nodeDisk, codePages, mapper: { mapTo, reflectFrom, result } };
