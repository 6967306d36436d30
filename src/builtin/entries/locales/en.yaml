entries:
  type: Entry
  invalid: '{field} must be the id or slug of an entry of {entity}'
  several: '{field} must be one entry'
  unlisted: Or the id of one that is not listed
  unavailable: The choices could not be loaded.
