import { withPlan } from '../build/build.ts';
import type { Plan } from '../build/plan.ts';
import { controllerOf } from '../render/urls/match.ts';
import { progressLine, table, terminalLog } from './terminal.ts';

interface Row {
  method: string;
  url: string;
  status: string;
  owner: string;
}

function rowsOf({ site, pages, jobs, state, files }: Plan): Row[] {
  const rows = new Map<string, Row>();
  const add = (method: string, path: string, owner: string, status = 'dynamic'): void => {
    rows.set(`${path} ${method}`, { method, url: site.settings.base + path, status, owner });
  };
  const ownerOf = (handle = ''): string => `plugin "${handle}"`;

  for (const page of pages) {
    const controller = controllerOf(site, page);
    for (const { name, methods, pattern } of controller?.actions.values() ?? []) {
      const path = page.path + pattern.map((segment) => `${segment}/`).join('');
      for (const method of methods) add(method, path, `${ownerOf(controller?.plugin.handle)}, action ${name}`);
    }
  }
  for (const { method, pattern, plugin, name } of site.routes) {
    add(method, pattern, `${ownerOf(plugin.handle)}, route${name ? ` ${name}` : ''}`);
  }
  for (const [path, file] of files)
    if ('from' in file && file.from.startsWith('content/')) add('GET', path, file.from, 'static');
  for (const [at, job] of jobs.entries()) {
    const page = site.pages.get(job.page ?? job.aliasOf ?? '');
    const owner = page?.file ?? page?.origin ?? ownerOf(page?.owner ?? site.routes[job.route ?? -1]?.plugin.handle);
    for (const { path, traits } of state.renderings[at]?.outputs ?? [])
      add('GET', path, owner, job.aliasOf ? 'alias' : state.traits[traits]?.status);
  }
  return [...rows].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row);
}

export async function routes({ json }: { json?: boolean }): Promise<void> {
  const rows = await withPlan({ root: process.cwd(), log: terminalLog, progress: progressLine() }, ({ plan }) =>
    rowsOf(plan),
  );
  console.log(
    json ? JSON.stringify(rows) : table(rows.map(({ method, url, status, owner }) => [method, url, status, owner])),
  );
}
