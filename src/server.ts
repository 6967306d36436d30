export { type App, type AppOptions, openApp } from './server/mount.ts';
