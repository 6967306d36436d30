export { type TestServer, type TestSite, testSite } from './testing/test-site.ts';
