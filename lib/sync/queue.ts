import type { Workspace } from '../lookup/workspace';
import { runAsync, type Task } from '../task';

const queues = new WeakMap<Workspace, Promise<unknown>>();

/** Runs tasks one after another, so that two saves of one File do not take each other for a conflict. */
export function enqueue<T>(workspace: Workspace, task: Task<T>): Promise<T> {
  const result = (queues.get(workspace) ?? Promise.resolve()).then(() => runAsync(task));
  queues.set(
    workspace,
    result.catch(() => undefined),
  );
  return result;
}

export function whenIdle(workspace: Workspace, action: () => void): void {
  const queue = queues.get(workspace);
  void Promise.resolve(queue).then(() => (queue === queues.get(workspace) ? action() : whenIdle(workspace, action)));
}
