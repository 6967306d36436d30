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
