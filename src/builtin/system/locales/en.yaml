validation:
  reason: '{field} {reason}'
  required: '{field} is required'
  nul: '{field} must not contain a NUL character'
  no_page: '{field} must be the path of a published page of this site'
  date: '{field} is not a date. Write it as 2024-03-05, or with a time as 2024-03-05 09:30.'
  date_impossible: '{field} is a day or time that does not exist. Write it as 2024-03-05, or with a time as 2024-03-05 09:30.'
  date_ambiguous: '{field} is ambiguous: day and month could be either way round. Write {first} or {second}.'
  date_zone: '{field} ends in a zone name that can mean several zones. Use an offset, such as +01:00.'
  no_entry: '{field} must be an entry that exists, and there is no {entity} "{name}"'
  taken: '{field} is already taken. Choose another.'
  stale: Someone else changed this entry in the meantime. Load it again, and then make your changes.
  held: '"{entry}" cannot be deleted while it is the {field} of {holders}. Change or delete those first.'
  held_by_more: '"{entry}" cannot be deleted while it is the {field} of {holders} and {more} more. Change or delete those first.'
uploads:
  missing: '{field} must be an uploaded file'
  not_offered: '{field} must be an uploaded file, or one that is offered'
  not_found: '{field} was not found'
  empty: '{field} is an empty file'
  damaged: '{field} is damaged, or is not an image that can be read'
  pixels: '{field} must have at most {most} pixels. Send a smaller copy'
  forbidden: '{field} is not a file that you may add'
  kind: '{field} must be a file of one of these kinds: {kinds}'
  content: '{field} must be a file of one of these kinds: {kinds}. Its content is not what its name says'
  type: '{field} cannot be a file of the type {type}'
  other_kind: '{field} must be of the same kind as the file in the entry'
  deleted: The chosen file has been deleted. Choose another.
  in_use: '"{name}" is in an entry. Take it out of the entry first'
users:
  name: Name
  email: Email
  admin: Admin
  groups: Groups
  status: Status
  taken: Another account has this address
  no_address: Email must be an address like name@example.org
  password_length: Password must have {least} to {most} characters
  last_admin: '{email} is the last active administrator. Make another one first'
  group_handle: Handle must be up to 64 lower-case letters, digits, _ and -, and start with a letter
  group_taken: Handle "{handle}" belongs to another group
  group_reserved: Handle "{handle}" already has a meaning in "access". Choose another
  group_name: Name must be one line of at most 100 characters
  token_name: Give it a name of one line and at most {most} characters.
  token_lifetime: It must last longer than zero, and less than 300 years.
forms:
  send: Send
  save: Save
  received: We have received what you sent.
  saved: Your changes are saved.
  not_saved: We could not save this. Please send it again in a moment.
  gone: This form is no longer on the page. Copy what you wrote, and load the page again.
  changed: 'This form has changed, and no longer asks for “{label}”. Sending it again leaves out what you gave there: {text}'
  conflict: Someone changed this entry after you opened it. Sending it again replaces their changes
  deleted: Someone deleted this entry after you opened it
  robot: Please complete the check that you are not a robot
  language: Language
errors:
  '400':
    title: Bad Request
  '401':
    title: Unauthorized
  '403':
    title: Forbidden
  '404':
    title: Page not found
    text: There is no page at this address. It may have moved, or the link may have a typo.
    short: There is no page at this address. {link}.
  '405':
    title: Method Not Allowed
  '409':
    title: Conflict
  '413':
    title: Payload Too Large
  '422':
    title: Unprocessable Entity
  '429':
    title: Too Many Requests
  '500':
    title: Something went wrong
    text: The fault is on our side. Please try again in a moment.
  status: Error {status}
  refused: We could not do what you asked.
  home: Go to the home page
  moved: 'This page has moved: {link}'
  not_found: Not found
  nothing: There is nothing at this address.
  bad_address: This address is not valid.
  method: This address does not take {method}.
  failed: The page could not be shown. Please try again later.
  unavailable: The site cannot do this just now. Please try again in a moment.
  cross_site: This was sent from another site. Open the page on this site, and send it again.
  too_fast: Too much was sent from your address. Wait {seconds} s, then go back and send it again.
  too_slow: The request took too long to arrive. Send it again.
  banned: Your address is banned from this site.
  denied: Your account does not have access to this.
  signed_out: This was not saved, because you are not signed in any more.
  page_gone: This was not saved, because its page is gone.
  body:
    broken_off: The request was broken off. Send it again.
    malformed: The form is incomplete or malformed. Send it again.
    fieldBytes: The fields are over {most}. Send less text.
    fields: There are over {most} fields. Send fewer.
    files: There are over {most} files. Send fewer.
    fileBytes: A file is over {most}. Send a smaller one.
    depth: The fields are nested over {most} deep. Send a flatter form.
  typed:
    title: What you typed
    sign_in: '{link}, and then come back to this one.'
    sign_in_link: Sign in again in a new tab
    again: Send it again
    back: Your browser still has the whole form. Go back to find it as you left it.
  proxy:
    unavailable:
      title: This page is not available just now
      text: Please try again in a moment.
    unsent:
      title: The site cannot take this form just now
      text: Your browser still has what you typed. Wait a moment and reload this page to send it again, or go back to copy it.
    too_large:
      title: This is too large to send
      text: Your browser still has what you typed. Go back, and send it again with smaller files.
pagination:
  label: Pages of this list
footnotes:
  title: Footnotes
  back: Back to reference {number}
site:
  untitled: My site
