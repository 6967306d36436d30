title: Ridgeline Hiking Club
description: Day walks and hut weekends in the Alps, at a pace that leaves breath for talking.
# The public address. It turns on the sitemap, the feed and tags for sharing, and a path in it prefixes every link.
# url: https://example.org/club/
lang: en-GB
timezone: Europe/Zurich
theme: ridgeline
plugins:
  search: true
