import type { Command } from '../command';
import { check } from './check';
import { del } from './del';
import { format } from './format';
import { get } from './get';
import { list } from './list';
import { merge } from './merge';
import { set } from './set';

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries<Command>({ get, set, del, list, merge, check, format }),
);
