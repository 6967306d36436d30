forms:
  not_sent: 'Das Formular wurde nicht gesendet:'
  thanks: Vielen Dank
  back: Zurück zu „{title}“
  honeypot: Dieses Feld leer lassen
  files_now: 'Zurzeit: {files}'
  remove: Entfernen
  choose_again: Bitte wählen Sie die Datei noch einmal aus.
  new_entry: 'Ein neuer Eintrag in „{form}“ auf {site}:'
  honeypot_check: Honeypot
