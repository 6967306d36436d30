export { type TestServer, type TestSite, testSite } from './cli/test-site.ts';
