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
  - title: For authors
    pages:
      - docs/authors/content
      - docs/authors/markdown
      - docs/authors/blocks
      - docs/authors/images
      - docs/authors/links
      - docs/authors/publishing
      - docs/authors/scheduling
      - docs/authors/languages
      - docs/authors/messages
      - docs/authors/forms
      - docs/authors/mail
      - docs/authors/search
      - docs/authors/accounts
      - docs/authors/access
      - docs/authors/dashboard
      - docs/authors/editor
      - docs/authors/themes
      - docs/authors/docs-theme
      - docs/authors/import
      - docs/authors/concrete
  - title: For developers
    pages:
      - docs/developers/plugins
      - docs/developers/plugin-blocks
      - docs/developers/routes
      - docs/developers/context
      - docs/developers/events
      - docs/developers/attributes
      - docs/developers/entries
      - docs/developers/files
      - docs/developers/lists
      - docs/developers/users
      - docs/developers/apis
      - docs/developers/form-plugins
      - docs/developers/mail-plugins
      - docs/developers/dashboard-plugins
      - docs/developers/pipeline
      - docs/developers/markdown-plugins
      - docs/developers/server-files
      - docs/developers/builder
      - docs/developers/jobs
      - docs/developers/middleware
      - docs/developers/caching
      - docs/developers/types
      - docs/developers/upgrades
  - title: For hosts
    pages: [docs/hosting, docs/hosts/servers, docs/hosts/backup, docs/hosts/security, docs/performance]
  - title: For everyone
    pages: [docs/commands, docs/configuration, CHANGELOG, docs/architecture]
