import { definePlugin } from 'precast';
import { settingOf } from './language.ts';
import { apiClientsPage, apiTokensPage } from './pages/api.ts';
import { attributeKeysPage, attributeSetsPage, attributeTypesPage } from './pages/attributes.ts';
import { bansPage } from './pages/bans.ts';
import { cachesPage } from './pages/caches.ts';
import { entriesPage } from './pages/entries.ts';
import { filesPage } from './pages/files.ts';
import { groupsPage } from './pages/groups.ts';
import { jobsPage } from './pages/jobs.ts';
import { languagePage } from './pages/language.ts';
import { outboxPage } from './pages/outbox.ts';
import { overviewPage } from './pages/overview.ts';
import { pagesPage } from './pages/pages.ts';
import { pluginsPage } from './pages/plugins.ts';
import { spamPage } from './pages/spam.ts';
import { usersPage } from './pages/users.ts';
import { section } from './section.ts';

export default definePlugin({
  handle: 'dashboard',
  version: '0.1.0',
  name: 'Dashboard',
  description: 'Manages what the site stores, in a browser.',
  requires: { accounts: '*', attributes: '*', forms: '*', lists: '*' },
  permissions: { dashboard: 'Use the dashboard' },
  extensionPoints: ['dashboardEntrances'],
  sections: { '/dashboard': section },
  singlePages: {
    '/dashboard': overviewPage,
    '/dashboard/entries': entriesPage,
    '/dashboard/files': filesPage,
    '/dashboard/pages': pagesPage,
    '/dashboard/users': usersPage,
    '/dashboard/groups': groupsPage,
    '/dashboard/api': apiClientsPage,
    '/dashboard/api/tokens': apiTokensPage,
    '/dashboard/plugins': pluginsPage,
    '/dashboard/spam': spamPage,
    '/dashboard/attributes': attributeKeysPage,
    '/dashboard/attributes/sets': attributeSetsPage,
    '/dashboard/attributes/types': attributeTypesPage,
    '/dashboard/outbox': outboxPage,
    '/dashboard/jobs': jobsPage,
    '/dashboard/bans': bansPage,
    '/dashboard/caches': cachesPage,
    '/dashboard/language': languagePage,
  },
  on: {
    async 'user:deleted'(ctx, { user }) {
      if (ctx.settings.has(settingOf(user))) await ctx.settings.save(settingOf(user), undefined);
    },
  },
});
