navigation:
  pages: Seiten
  more: Mehr …
  breadcrumbs: Navigationspfad
  neighbours: Vorherige und nächste Seite
  previous: Zurück
  next: Weiter
  outline: Auf dieser Seite
  latest: Neueste Beiträge
  tags: Schlagwörter
  topics: Themen
