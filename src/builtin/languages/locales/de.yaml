languages:
  label: Sprache
  untranslated: Diese Seite ist noch nicht übersetzt und erscheint deshalb in der Originalsprache.
