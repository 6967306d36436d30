search:
  title: Suche
  label: Diese Website durchsuchen
  button: Suchen
  pages: Seiten
  found:
    0: Keine Seiten gefunden.
    one: "{count} Seite gefunden."
    other: "{count} Seiten gefunden."
  found_for:
    0: Keine Seiten zu „{keywords}“ gefunden.
    one: "{count} Seite zu „{keywords}“ gefunden."
    other: "{count} Seiten zu „{keywords}“ gefunden."
  total: "Gefundene Seiten: {total}"
  at_most: "Gefundene Seiten: höchstens {total}"
  more: Weitere Ergebnisse
  close: Schließen
  failed: Die Suche konnte nicht geladen werden. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.
  needs_script: Die Suche benötigt JavaScript.
