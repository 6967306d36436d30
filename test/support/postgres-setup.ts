import { startCluster } from './postgres-cluster.ts';

/** One cluster for the whole run. */
export default async function setup(project) {
  const cluster = await startCluster();
  project.provide('cluster', cluster.url);
  return cluster.remove;
}
