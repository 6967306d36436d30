navigation:
  pages: Pages
  more: More…
  breadcrumbs: Breadcrumbs
  neighbours: Previous and next
  previous: Previous
  next: Next
  outline: On this page
  latest: Latest
  tags: Tags
  topics: Topics
