lists:
  list: List
  search: Search
  search_in: "Search: {name}"
  search_here: Search this list
  keywords: Keywords
  reset: Reset
  show: Show
  per_page: "{count} a page"
  range: "{first}–{last} of {total}"
  empty: There is nothing here yet.
  no_match: Nothing matches this search.
  unavailable: This list cannot be shown just now.
  back: Back to the list
  id: Number
  added: Added
  changed: Changed
