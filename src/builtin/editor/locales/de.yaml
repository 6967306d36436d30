editor:
  title: Inhalte
  unavailable: Seiten lassen sich hier bearbeiten, wenn die Website neben ihren Quelldateien läuft. Starten Sie sie mit {command}.
  help:
    files: Jede Seite ist eine Datei. Ein Bereich ist Text, den viele Seiten teilen, etwa eine Fußzeile. Jede Speicherung bleibt im Verlauf und lässt sich dort rückgängig machen.
    markdown: "Der Text ist Markdown: **fett**, *kursiv* und ## am Anfang einer Überschrift. Ziehen Sie ein Foto in den Text, um es einzufügen."
  states:
    new: Noch nicht gespeichert
    published: Veröffentlicht
    draft: Entwurf
    scheduled: Geplant
    expired: Abgelaufen
    faulty: Fehlerhaft
    area: Bereich
    restricted: Geschützt
  browse:
    views: Arten von Inhalten
    tabs:
      pages: Seiten
      draft: Entwürfe
      scheduled: Geplant
      expired: Abgelaufen
      area: Bereiche
      faulty: Mit Fehlern
    top: Alle Inhalte
    keywords: Titel oder Wörter im Text
    search: Suchen
    no_match: Nichts passt zu dieser Suche.
    empty: Hier gibt es noch nichts.
    count:
      one: "{count} Seite"
      other: "{count} Seiten"
  add:
    page: Seite hinzufügen
    area: Bereich hinzufügen
    new_page: Neue Seite
    new_area: Neuer Bereich
    area_name: Name
    area_help: Der Name, unter dem das Theme ihn abruft, etwa footer oder sidebar.
    folder: Ordner
    folder_help: Wählen Sie einen, nennen Sie einen neuen oder lassen Sie das Feld für die oberste Ebene leer.
    submit: Losschreiben
  edit:
    view: Seite ansehen
    write: Schreiben
    text: Text
    whole: Die ganze Datei
    details: Angaben
    more: Weitere Einstellungen
    as_text: Ganze Datei bearbeiten
    as_form: Im Formular bearbeiten
    nested: "Um Folgendes zu ändern, bearbeiten Sie die ganze Datei: {keys}."
  fields:
    title: Titel
    description: Beschreibung
    date: Datum
    expires: Veröffentlicht bis
    tags: Schlagwörter
    slug: Name in der Adresse
    slug_help: Bleibt das Feld leer, gilt der Name der Datei.
    aliases: Frühere Adressen
    layout: Layout
    order: Position in Menüs
    access: Nur für diese Gruppen sichtbar
    commas: Trennen Sie sie mit Kommas.
    lines: Schreiben Sie einen Eintrag pro Zeile.
  tools:
    label: Formatierung
    heading: Überschrift
    bold: Fett
    italic: Kursiv
    code: Code
    quote: Zitat
    bullets: Liste
    numbers: Nummerierte Liste
    link: Link einfügen
    image: Bild einfügen
    block: Block einfügen
  blocks:
    insert: Einfügen
    required: Hier fehlt ein Wert.
    names:
      note: Hinweis im Kasten
      details: Aufklappbarer Text
      image: Bild mit Unterschrift
      gallery: Galerie
      page_list: Liste von Seiten
      toc: Inhaltsverzeichnis
      nav: Seitenmenü
      next_previous: Nächste und vorige Seite
      tags: Schlagwörter
      include: Text einer anderen Seite
      form: Formular
      search: Suchfeld
  links:
    label: Seite suchen oder Adresse einfügen
  image:
    choose: Bild hochladen
    uploading: Das Bild wird hochgeladen…
    kinds: Wählen Sie ein Bild im Format JPEG, PNG, GIF, WebP oder AVIF.
  preview:
    title: Vorschau
    refresh: Vorschau aktualisieren
    failed: Dieser Text lässt sich noch nicht anzeigen.
  publish:
    save: Speichern
    save_live: Speichern und veröffentlichen
    draft: Als Entwurf speichern
    withdraw: Zum Entwurf machen
    now: Jetzt veröffentlichen
    later: Später veröffentlichen…
    schedule: Planen
    at: Veröffentlichen am
    zone: Es gilt die Zeitzone {zone}.
    past: Wählen Sie einen Zeitpunkt in der Zukunft.
  saved:
    published: Die Änderung ist gespeichert und online.
    draft: Die Seite ist als Entwurf gespeichert. Besucher sehen sie nicht.
    scheduled: Die Seite ist gespeichert und erscheint am {time}.
    expired: Die Seite ist gespeichert. Sie ist abgelaufen, daher sehen Besucher sie nicht.
    deleted: Die Datei ist gelöscht. Im Verlauf lässt sie sich zurückholen.
    unchanged: Alles ist bereits gespeichert.
    building: Die Änderung ist gespeichert und geht online, sobald die Website gebaut ist.
    blocked: Die Änderung ist gespeichert, aber ein Fehler an anderer Stelle verhindert den Bau der Website. Sie geht online, sobald er behoben ist.
    uncommitted: Die Änderung konnte nicht in git übernommen werden. Das Protokoll des Servers nennt den Grund.
  unsaved:
    mark: Ungespeicherte Änderungen
    offline: Der Server ist nicht erreichbar. Dieser Browser bewahrt Ihren Text auf. Versuchen Sie es gleich noch einmal.
    signed_out: Ihre Anmeldung ist abgelaufen. Dieser Browser bewahrt Ihren Text auf. {link} und versuchen Sie es dann hier erneut.
    sign_in: Melden Sie sich in einem neuen Tab an
    restored: Ihre ungespeicherten Änderungen sind wieder da.
    discard: Verwerfen
  problem:
    heading: "Es wurde nichts gespeichert. Ihr Text ist noch da, und Folgendes ist zu beheben:"
    field: "{field}: {message}"
    line: "Zeile {line}: {message}"
  refused:
    script: Nur Administratoren können {markup} einfügen, weil es ein Skript ausführen könnte.
    access: Das können nur Administratoren, weil es ändern würde, wer eine Seite sehen darf.
    stored: "{block} kann nur einfügen, wer das ganze Dashboard nutzen darf, weil es gespeicherte Daten der Website zeigt."
    elsewhere: Das würde einen Fehler in einer anderen Datei verursachen. Wenden Sie sich an einen Administrator.
    unwritable: Dieser Wert lässt sich nicht einzeln ändern. Bearbeiten Sie stattdessen die ganze Datei.
    disk: Der Server konnte die Datei nicht schreiben ({code}). Versuchen Sie es erneut oder wenden Sie sich an den Betreiber.
    name: Dieser Name ist hier nicht möglich. Wählen Sie einen, der mit einem Buchstaben oder einer Ziffer beginnt, in einem Ordner, der Ihnen offensteht.
    reserved: Die Adresse {path} gehört zu einer Funktion der Website, etwa der Anmeldung. Wählen Sie einen anderen Namen oder eine andere Adresse.
    taken: Es gibt schon eine Datei {file}.
    overtaken: Jemand anderes hat die Datei soeben geändert, daher ist nichts geschehen. Prüfen Sie sie und versuchen Sie es erneut.
    closed: Es wurde nichts gespeichert, weil sich diese Datei hier nicht bearbeiten lässt. Kopieren Sie Ihren Text, um ihn zu behalten.
  conflict:
    title: Jemand anderes hat diese Datei geändert, daher wurde noch nichts gespeichert
    merged: Das Formular unten enthält die anderen Änderungen zusammen mit Ihren. Prüfen Sie es und speichern Sie erneut.
    clashes: Sie haben beide dieselben Wörter geändert. Der Text unten enthält beide Fassungen, die Felder Ihre. Behalten Sie, was Sie möchten, und speichern Sie erneut.
    deleted: Sie wurde gelöscht oder verschoben. Erneutes Speichern legt sie hier mit Ihrem Text wieder an.
    theirs: Die andere Fassung
    mine: Ihre Fassung
    whole: Beide Fassungen ganz anzeigen
  translations:
    title: Übersetzungen
    missing: Fehlt
    add: Übersetzen
    open: Bearbeiten
  move:
    link: Verschieben
    title: "{file} verschieben"
    to: Neuer Ordner und Name
    help: Die alte Adresse führt dann zur neuen.
  delete:
    link: Löschen
    title: "{file} löschen"
    note: Besucher sehen den Inhalt dann nicht mehr. Sie können ihn aus dem Verlauf zurückholen.
  history:
    link: Verlauf
    of: Verlauf von {file}
    back: Bearbeiten
    empty: Hier wurde noch nichts gespeichert.
    older: Ältere Änderungen
    before: Vorher
    after: Nachher
    undo: Diese Änderung rückgängig machen
    undone: Die Datei ist wie vor dieser Änderung.
    drops_later: Spätere Änderungen bauen auf dieser auf und werden mit ihr rückgängig gemacht. Sie bleiben im Verlauf.
    did:
      add: "{file} hinzugefügt"
      edit: "{file} bearbeitet"
      move: "{from} nach {file} verschoben"
      delete: "{file} gelöscht"
      undo: Änderung an {file} rückgängig gemacht
