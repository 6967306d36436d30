validation:
  reason: '{field} {reason}'
  required: „{field}“ ist ein Pflichtfeld
  nul: „{field}“ darf kein NUL-Zeichen enthalten
  no_page: „{field}“ muss der Pfad einer veröffentlichten Seite dieser Website sein
  date: „{field}“ ist kein Datum. Schreiben Sie es als 2024-03-05 oder mit Uhrzeit als 2024-03-05 09:30.
  date_impossible: „{field}“ nennt einen Tag oder eine Uhrzeit, die es nicht gibt. Schreiben Sie 2024-03-05 oder mit Uhrzeit 2024-03-05 09:30.
  date_ambiguous: '„{field}“ ist mehrdeutig: Tag und Monat könnten vertauscht sein. Schreiben Sie {first} oder {second}.'
  date_zone: „{field}“ endet mit einem Kürzel, das mehrere Zeitzonen meinen kann. Geben Sie den Versatz an, etwa +01:00.
  no_entry: „{field}“ muss ein vorhandener Eintrag sein, und „{name}“ gibt es in {entity} nicht
  taken: Die Auswahl bei „{field}“ ist schon vergeben. Wählen Sie etwas anderes.
  stale: Jemand anderes hat diesen Eintrag inzwischen geändert. Laden Sie ihn neu und ändern Sie ihn dann.
  held: „{entry}“ kann nicht gelöscht werden, solange {holders} unter „{field}“ darauf verweist. Ändern oder löschen Sie zuerst diese Einträge.
  held_by_more: „{entry}“ kann nicht gelöscht werden, solange {holders} und {more} weitere unter „{field}“ darauf verweisen. Ändern oder löschen Sie zuerst diese Einträge.
uploads:
  missing: '{field}: Bitte laden Sie eine Datei hoch'
  not_offered: '{field}: Bitte laden Sie eine Datei hoch oder wählen Sie eine der angebotenen'
  not_found: '{field}: Die Datei wurde nicht gefunden'
  empty: '{field}: Die Datei ist leer'
  damaged: '{field}: Die Datei ist beschädigt oder kein lesbares Bild'
  pixels: '{field}: Das Bild darf höchstens {most} Pixel haben. Senden Sie eine kleinere Kopie'
  forbidden: '{field}: Diese Datei dürfen Sie nicht hinzufügen'
  kind: '{field}: Erlaubt sind nur diese Dateitypen: {kinds}'
  content: '{field}: Erlaubt sind nur diese Dateitypen: {kinds}. Der Inhalt passt nicht zum Dateinamen'
  type: '{field}: Der Dateityp {type} ist nicht erlaubt'
  other_kind: '{field}: Die Datei muss von derselben Art sein wie die im Eintrag'
  deleted: Die gewählte Datei wurde gelöscht. Wählen Sie eine andere.
  in_use: „{name}“ gehört zu einem Eintrag. Entfernen Sie die Datei zuerst dort
users:
  name: Name
  email: E-Mail
  admin: Administrator
  groups: Gruppen
  status: Status
  taken: Ein anderes Konto hat diese Adresse
  no_address: Die E-Mail-Adresse muss die Form name@example.org haben
  password_length: Das Passwort muss {least} bis {most} Zeichen haben
  last_admin: '{email} ist der letzte aktive Administrator. Ernennen Sie zuerst einen weiteren'
  group_handle: Die Kennung besteht aus bis zu 64 Kleinbuchstaben, Ziffern, _ und - und beginnt mit einem Buchstaben
  group_taken: Die Kennung „{handle}“ gehört einer anderen Gruppe
  group_reserved: Die Kennung „{handle}“ hat in „access“ schon eine Bedeutung. Wählen Sie eine andere
  group_name: Der Name muss einzeilig sein und darf höchstens 100 Zeichen haben
  token_name: Geben Sie einen einzeiligen Namen mit höchstens {most} Zeichen an.
  token_lifetime: Die Gültigkeit muss länger als null und kürzer als 300 Jahre sein.
forms:
  send: Senden
  save: Speichern
  received: Wir haben Ihre Angaben erhalten.
  saved: Ihre Änderungen sind gespeichert.
  not_saved: Wir konnten das nicht speichern. Bitte senden Sie es gleich noch einmal.
  gone: Dieses Formular ist nicht mehr auf der Seite. Kopieren Sie Ihre Eingaben und laden Sie die Seite neu.
  changed: 'Dieses Formular hat sich geändert und fragt nicht mehr nach „{label}“. Beim erneuten Senden entfällt Ihre Angabe dazu: {text}'
  conflict: Jemand hat diesen Eintrag geändert, nachdem Sie ihn geöffnet haben. Erneutes Senden ersetzt diese Änderungen
  deleted: Jemand hat diesen Eintrag gelöscht, nachdem Sie ihn geöffnet haben
  robot: Bitte bestätigen Sie, dass Sie kein Roboter sind
  language: Sprache
errors:
  '400':
    title: Ungültige Anfrage
  '401':
    title: Nicht angemeldet
  '403':
    title: Kein Zugriff
  '404':
    title: Seite nicht gefunden
    text: Unter dieser Adresse gibt es keine Seite. Vielleicht ist sie umgezogen, oder der Link enthält einen Tippfehler.
    short: Unter dieser Adresse gibt es keine Seite. {link}.
  '405':
    title: Methode nicht erlaubt
  '409':
    title: Konflikt
  '413':
    title: Zu groß
  '422':
    title: Ungültige Angaben
  '429':
    title: Zu viele Anfragen
  '500':
    title: Etwas ist schiefgegangen
    text: Der Fehler liegt bei uns. Bitte versuchen Sie es gleich noch einmal.
  status: Fehler {status}
  refused: Wir konnten Ihre Anfrage nicht ausführen.
  home: Zur Startseite
  moved: 'Diese Seite ist umgezogen: {link}'
  not_found: Nicht gefunden
  nothing: Unter dieser Adresse gibt es nichts.
  bad_address: Diese Adresse ist ungültig.
  method: Diese Adresse nimmt kein {method} an.
  failed: Die Seite konnte nicht angezeigt werden. Bitte versuchen Sie es später noch einmal.
  unavailable: Das ist gerade nicht möglich. Bitte versuchen Sie es gleich noch einmal.
  cross_site: Das wurde von einer anderen Website gesendet. Öffnen Sie die Seite hier und senden Sie es noch einmal.
  too_fast: Von Ihrer Adresse wurde zu viel gesendet. Warten Sie {seconds} s, gehen Sie zurück und senden Sie es noch einmal.
  too_slow: Die Übertragung hat zu lange gedauert. Senden Sie es noch einmal.
  banned: Ihre Adresse ist auf dieser Website gesperrt.
  denied: Ihr Konto hat darauf keinen Zugriff.
  signed_out: Das wurde nicht gespeichert, weil Sie nicht mehr angemeldet sind.
  page_gone: Das wurde nicht gespeichert, weil es die Seite nicht mehr gibt.
  body:
    broken_off: Die Übertragung wurde abgebrochen. Senden Sie es noch einmal.
    malformed: Das Formular kam unvollständig oder fehlerhaft an. Senden Sie es noch einmal.
    fieldBytes: Die Felder sind größer als {most}. Senden Sie weniger Text.
    fields: Es sind mehr als {most} Felder. Senden Sie weniger.
    files: Es sind mehr als {most} Dateien. Senden Sie weniger.
    fileBytes: Eine Datei ist größer als {most}. Senden Sie eine kleinere.
    depth: Die Felder sind tiefer als {most} Ebenen verschachtelt. Senden Sie ein flacheres Formular.
  typed:
    title: Ihre Eingaben
    sign_in: '{link} und kehren Sie dann hierher zurück.'
    sign_in_link: Melden Sie sich in einem neuen Tab wieder an
    again: Noch einmal senden
    back: Ihr Browser hat das ganze Formular noch. Gehen Sie zurück, um es unverändert wiederzufinden.
  proxy:
    unavailable:
      title: Diese Seite ist gerade nicht erreichbar
      text: Bitte versuchen Sie es gleich noch einmal.
    unsent:
      title: Die Website kann dieses Formular gerade nicht annehmen
      text: Ihr Browser hat Ihre Eingaben noch. Laden Sie diese Seite gleich neu, um sie erneut zu senden, oder gehen Sie zurück und kopieren Sie sie.
    too_large:
      title: Das ist zu groß zum Senden
      text: Ihr Browser hat Ihre Eingaben noch. Gehen Sie zurück und senden Sie sie mit kleineren Dateien.
pagination:
  label: Seiten dieser Liste
footnotes:
  title: Fußnoten
  back: Zurück zu Verweis {number}
site:
  untitled: Meine Website
