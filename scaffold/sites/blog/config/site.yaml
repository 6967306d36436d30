title: My blog
description: Notes on what I read, make and learn.
lang: en
# The zone of dates that name none, such as Europe/Berlin.
timezone: UTC
# The public address. It turns on the sitemap, the feed and tags for sharing.
# url: https://example.org/
plugins:
  search: true
