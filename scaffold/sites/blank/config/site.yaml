title: My site
lang: en
# The public address. It turns on the sitemap, the feed and tags for sharing.
# url: https://example.org/
