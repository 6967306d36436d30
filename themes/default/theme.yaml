name: Default
description: A quiet theme for reading, in light and dark, with no JavaScript and nothing from other hosts.
