// Takes the place of start-worker.ts in the single file, which has no other file to load.
import DeskWorker from '../../worker/index?worker&inline';

export const startWorker = (): Worker => new DeskWorker();
