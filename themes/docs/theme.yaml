name: Docs
description: A theme for documentation, with the folder tree as a sidebar, an outline and search.
extends: default
config:
  docs_theme: { enabled: true }
  search: { static: true }
