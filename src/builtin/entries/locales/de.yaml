entries:
  type: Eintrag
  invalid: „{field}“ muss die Nummer oder der Kurzname eines Eintrags aus {entity} sein
  several: „{field}“ muss ein einzelner Eintrag sein
  unlisted: Oder die Nummer eines nicht aufgeführten Eintrags
  unavailable: Die Auswahl konnte nicht geladen werden.
