import { expect, test } from 'vitest';
import { refusalOf } from '../../../src/server/background/mail-refusal.ts';

function isFinal(command: string, response: string): boolean {
  const error = Object.assign(new Error(response), { command, response, responseCode: Number.parseInt(response, 10) });
  return refusalOf(error).final;
}

test.for([
  ['MAIL FROM', '550 5.1.1 No such user'],
  ['RCPT TO', '550 relay not permitted'],
  ['RCPT TO', '550 Sender verify failed'],
  ['RCPT TO', '550 Administrative prohibition'],
  ['RCPT TO', '550 5.1.0 <no-reply@example.org>: Sender address rejected: User unknown in virtual mailbox table'],
  ['RCPT TO', "553 sorry, that domain isn't in my list of allowed rcpthosts"],
  ['RCPT TO', '554 5.7.1 <ann@example.org>: Relay access denied'],
  ['RCPT TO', '552 Too many recipients'],
  ['RCPT TO', '450 4.1.1 User unknown'],
  ['DATA', '554 Message rejected: Email address is not verified. These failed the check: spam@example.org'],
  ['DATA', '554 Access denied: not authorized to send as spam@example.org'],
  ['DATA', '550 The from address does not match a verified Sender Identity'],
  ['DATA', '554 5.2.252 SendAsDenied'],
])('the answer to %s "%s" is tried again', ([command = '', response = '']) => {
  expect(isFinal(command, response)).toBe(false);
});

test.for([
  ['RCPT TO', '550 5.1.1 <sender@example.org>: Recipient address rejected: User unknown in relay recipient table'],
  ['RCPT TO', '550 No such user here'],
  ['RCPT TO', '550 Requested action not taken: mailbox unavailable'],
  ['DATA', '552 5.3.4 Too much'],
  ['DATA', '552 Message size exceeds the limit'],
  ['DATA', '554 5.7.1 Rejected as spam'],
])('the answer to %s "%s" is final', ([command = '', response = '']) => {
  expect(isFinal(command, response)).toBe(true);
});
