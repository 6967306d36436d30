docs:
  skip: Skip to content
  menu: Menu
  site: Site
  pages: Documentation
  all_pages: All pages…
  outline: On this page
  section: In this section
  pager: Previous and next page
  previous: Previous
  next: Next
  anchor: Link to “{title}”
  edit: Edit this page
  updated: Last updated on {date}
  dark: Dark colours
