title: Precast
description: A site generator that prebuilds what it can, and serves the rest from a thin server.
theme: docs
# A page that is not named here follows at the end.
sidebar:
  - docs/start
  - title: Guides
    pages:
      - docs/guides/blog
      - docs/guides/two-languages
      - docs/guides/reply
      - docs/guides/members
      - docs/guides/editing
      - docs/guides/docs-site
      - docs/guides/moving
      - docs/guides/tailwind
      - docs/guides/pages-from-an-api
      - docs/guides/plugin
      - docs/guides/deploying
  - title: Writing
    pages: [docs/content, docs/markdown, docs/blocks, docs/images, docs/links, docs/publishing, docs/scheduling, docs/languages]
  - title: Themes
    pages: [docs/themes, docs/docs-theme, docs/messages]
  - title: Visitors
    pages: [docs/search, docs/forms, docs/mail, docs/accounts, docs/access, docs/dashboard, docs/editor]
  - title: Plugins
    pages:
      - docs/plugins
      - docs/context
      - docs/attributes
      - docs/entries
      - docs/files
      - docs/lists
      - docs/pipeline
      - docs/markdown-plugins
      - docs/jobs
      - docs/middleware
      - docs/types
      - docs/caching
  - title: Hosting
    pages: [docs/hosting, docs/servers, docs/backup, docs/security, docs/performance]
  - title: Reference
    pages: [docs/commands, docs/configuration, docs/import, docs/import, docs/concrete, docs/architecture]
