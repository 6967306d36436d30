title: My project
description: How to install and use my project.
lang: en
theme: docs
# The public address. It turns on the sitemap and tags for sharing.
# url: https://example.org/
