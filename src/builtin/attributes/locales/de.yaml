attributes:
  any: Alle
  text:
    invalid: „{field}“ muss Text sein
    short:
      other: „{field}“ muss mindestens {count} Zeichen haben
    long:
      other: „{field}“ darf höchstens {count} Zeichen haben
  number:
    invalid: „{field}“ muss eine Zahl sein
    spelling: „{field}“ muss eine Zahl sein, geschrieben wie {example}
    ambiguous: „{field}“ ist mehrdeutig. Schreiben Sie {whole} oder {fraction}
    min: „{field}“ muss mindestens {min} sein
    max: „{field}“ darf höchstens {max} sein
    whole: „{field}“ muss eine ganze Zahl sein
    step: „{field}“ muss in Schritten von {step} ab {start} angegeben werden
  rating:
    of: '{value} von {max}'
  range:
    from: von
    to: bis
    from_label: '{field} von'
    to_label: '{field} bis'
  boolean:
    'yes': Ja
    'no': Nein
    invalid: „{field}“ muss Ja oder Nein sein
    unticked: „{field}“ muss angekreuzt sein
  date:
    several: „{field}“ muss ein einzelnes Datum sein
    years: „{field}“ muss zwischen den Jahren 2 und 9998 liegen
    min: „{field}“ darf nicht vor dem {min} liegen
    max: „{field}“ darf nicht nach dem {max} liegen
  email:
    invalid: „{field}“ muss eine Adresse wie name@example.org sein
    hint: Eine Adresse wie name@example.org
  telephone:
    invalid: „{field}“ muss eine Telefonnummer wie +41 44 668 18 00 sein
  url:
    invalid: „{field}“ muss eine Adresse sein, die mit https:// oder http:// beginnt
  page:
    invalid: „{field}“ muss der Pfad einer Seite dieser Website sein, etwa /kontakt/
  select:
    choose: Bitte wählen
    none: Keine Auswahl
    other_value: Anderes
    one_of: '„{field}“ muss einer dieser Werte sein: {choices}'
    several: „{field}“ erlaubt nur einen Wert
  topics:
    which: 'Bei „{field}“ ist unklar, was gemeint ist: {topics}'
    below: „{field}“ muss unter {top} liegen
  image:
    invalid: „{field}“ muss eine einzelne Bilddatei sein
    with: Mit Bild
    without: Ohne Bild
  address:
    line1: Straße
    line2: Adresszusatz
    line3: Weiterer Zusatz
    postalCode: Postleitzahl
    city: Ort
    region: Region
    country: Land
    countries: '„{field}“ muss in einem dieser Länder liegen: {countries}'
    no_country: „{field}“ braucht statt „{country}“ einen Ländercode aus zwei Buchstaben, etwa CH oder DE
    parts: '„{field}“ kennt keinen Teil „{part}“, nur diese: {parts}'
    one_line: „{field}“ braucht für {part} eine Zeile Text
    twice: „{field}“ darf {part} nicht zweimal enthalten
  social:
    service: Dienst {number}
    url: Webadresse {number}
    invalid: „{field}“ braucht für jeden Dienst eine Adresse, die mit https:// oder http:// beginnt
    list: „{field}“ muss eine Liste wie {example} sein
  types:
    text: Text
    textarea: Textfeld
    local_text: Text je Sprache
    number: Zahl
    rating: Bewertung
    boolean: Kontrollkästchen
    date_time: Datum und Uhrzeit
    email: E-Mail-Adresse
    telephone: Telefonnummer
    url: Webadresse
    address: Anschrift
    select: Auswahl
    choices: Optionen
    topics: Themen
    page_selector: Seite
    image_file: Bild
    social_links: Soziale Netzwerke
