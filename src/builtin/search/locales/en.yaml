search:
  title: Search
  label: Search this site
  button: Search
  pages: Pages
  found:
    0: No pages found.
    one: "{count} page found."
    other: "{count} pages found."
  found_for:
    0: No pages found for “{keywords}”.
    one: "{count} page found for “{keywords}”."
    other: "{count} pages found for “{keywords}”."
  total: "Pages found: {total}"
  at_most: "Pages found: at most {total}"
  more: More results
  close: Close
  failed: The search could not be loaded. Check your connection and try again.
  needs_script: Search needs JavaScript.
