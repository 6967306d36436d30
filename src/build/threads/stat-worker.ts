import { parentPort } from 'node:worker_threads';
import { statFiles } from '../state/stat-files.ts';

parentPort?.on('message', ([top, names]: [string, string]) => {
  parentPort?.postMessage(statFiles(top, names.split('\0')));
});
