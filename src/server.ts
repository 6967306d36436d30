export { type AppOptions, openApp } from './server/mount.ts';
