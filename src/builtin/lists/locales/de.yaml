lists:
  list: Liste
  search: Suchen
  search_in: "Suche: {name}"
  search_here: Diese Liste durchsuchen
  keywords: Stichwörter
  reset: Zurücksetzen
  show: Anzeigen
  per_page: "{count} pro Seite"
  range: "{first}–{last} von {total}"
  empty: Hier ist noch nichts.
  no_match: Zu dieser Suche gibt es keine Treffer.
  unavailable: Diese Liste kann gerade nicht angezeigt werden.
  back: Zurück zur Liste
  id: Nummer
  added: Hinzugefügt
  changed: Geändert
