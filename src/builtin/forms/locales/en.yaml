forms:
  not_sent: 'The form was not sent:'
  thanks: Thank you
  back: Back to {title}
  honeypot: Leave this empty
  files_now: 'Now: {files}'
  remove: Remove
  choose_again: Please choose the file again.
  new_entry: 'A new entry in {form}, on {site}:'
  honeypot_check: Honeypot
