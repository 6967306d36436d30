docs:
  skip: Zum Inhalt springen
  menu: Menü
  site: Website
  pages: Dokumentation
  all_pages: Alle Seiten …
  outline: Auf dieser Seite
  section: In diesem Abschnitt
  pager: Vorherige und nächste Seite
  previous: Zurück
  next: Weiter
  anchor: Link zu „{title}“
  edit: Diese Seite bearbeiten
  updated: Zuletzt geändert am {date}
  dark: Dunkle Farben
