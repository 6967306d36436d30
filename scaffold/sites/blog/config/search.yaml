# The index is a set of files, so search works on any static host.
static: true
