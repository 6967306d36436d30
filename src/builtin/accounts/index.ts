import { defineBlock, definePlugin } from 'precast';
import { account } from './account.ts';
import { commands } from './commands.ts';
import { filePermission } from './file-permission.ts';
import { login, logout } from './login.ts';
import { members } from './members.ts';
import { oauthCommands } from './oauth/commands.ts';
import { oauthRoutes } from './oauth/token-endpoint.ts';
import { tokensPage } from './oauth/tokens-page.ts';
import { password } from './password-type.ts';
import { register } from './register.ts';
import { signedIn } from './session.ts';

const DAY = 86_400;

const accountLink = defineBlock({
  name: 'Account link',
  description: "A link to the sign-in page, or to the user's account.",
  cache: { output: true, signedIn: false },
  load: ({ user, t }) => ({ name: user && (user.name ?? user.email ?? t('accounts.account.title')) }),
});

export default definePlugin({
  handle: 'accounts',
  version: '0.1.0',
  name: 'Accounts',
  description: 'Signing in, password reset, registration and profiles.',
  requires: { attributes: '*', forms: '*', lists: '*' },
  config: {
    registration: false,
    profiles: 'members',
    lifetimes: { session: 14 * DAY, reset: 3600, confirm: DAY, oauth: 3600 },
    files: { pick: 'pick_files' },
  },
  permissions: {
    pick_files: 'Pick private files in forms',
    personal_tokens: 'Make personal API tokens, with any scope',
  },
  attributeTypes: { password },
  blocks: { account_link: accountLink },
  singlePages: {
    '/login': login,
    '/logout': logout,
    '/register': register,
    '/account': account,
    '/account/tokens': tokensPage,
    '/members': members,
  },
  extensions: { filePermissions: { accounts: filePermission } },
  routes: oauthRoutes,
  commands: { ...commands, ...oauthCommands },
  identify: signedIn,
});
