name: Ridgeline
description: The default theme in the club's colours, with a home page of its own.
extends: default
