dashboard:
  shell:
    name: Verwaltung
    skip: Zum Inhalt springen
    menu: Menü
    trail: Navigationspfad
    help: Hilfe
    view_site: Zur Website
    sign_out: Abmelden
    saved: Ihre Änderungen sind gespeichert.
    refused: Ihr Konto hat keine Berechtigung für die Verwaltung.
    expired: Es wurde nichts geändert, weil dieses Formular abgelaufen ist. Bitte senden Sie es noch einmal.
  action:
    add: Hinzufügen
    edit: Bearbeiten
    save: Speichern
    cancel: Abbrechen
    close: Schließen
    delete: Löschen
    delete_selected: Auswahl löschen
  label:
    name: Name
    handle: Kennung
    status: Status
    type: Typ
    added: Hinzugefügt
    user: Benutzer
    settings: Einstellungen
    category: Kategorie
    categories: Kategorien
    keys: Felder
    locked: Gesperrt
    owner: Festgelegt von
  state:
    active: aktiv
    unconfirmed: unbestätigt
    spam: Spam
    suspended: gesperrt
    waiting: wartet
    sending: wird gesendet
    sent: gesendet
    failed: fehlgeschlagen
    running: läuft
    done: erledigt
    public: öffentlich
    private: privat
    current: aktuell
    static: statisch
    mixed: gemischt
    dynamic: dynamisch
    live: live
    baked: vorab erzeugt
    "on": an
    "off": aus
    default: Standard
    named: wo ein Formular es nennt
  list:
    views: Ansichten dieser Liste
    filters: Filter
    select_all: Alle auf dieser Seite auswählen
    none_selected: Nichts ist ausgewählt. Haken Sie zuerst einige Zeilen an.
    no_match: Zu dieser Suche gibt es keine Treffer. Versuchen Sie andere Wörter, oder setzen Sie sie zurück.
    start: Hier ist noch nichts. Beginnen Sie mit „{action}“.
  language:
    title: Sprache
    current: "Sprache: {name}"
    legend: Meine Sprache in der Verwaltung
    automatic: "Automatisch: {name}"
    saved: Ihre Sprache ist gespeichert.
    unknown: Die Verwaltung gibt es nicht in dieser Sprache. Wählen Sie eine aus der Liste.
  build:
    failed: Die letzte Erstellung der Website ist am {time} fehlgeschlagen.
    held: Besucher sehen den bisherigen Stand. Änderungen und geplante Seiten erscheinen erst, wenn der Fehler behoben ist.
    ask: Administratoren sehen hier die Ursache.
    more: 'Nicht angezeigte Fehler: {number}.'
    built: Die Website wurde zuletzt am {time} erstellt.
    next: Die nächste Erstellung ist am {time} fällig.
  overview:
    title: Übersicht
    description: Was Besucher gesendet haben und worum Sie sich kümmern sollten.
    files: Gespeicherte Dateien
    waiting: Wartende E-Mails
    failed: Fehlgeschlagene E-Mails
    bans: Aktive Sperren
  entries:
    title: Einträge
    spam: Spam
    add: Eintrag hinzufügen
    edit: Eintrag bearbeiten
    export: Als CSV exportieren
    export_matches: Treffer als CSV exportieren
    flag: Als Spam markieren
    unflag: Kein Spam
    delete_spam: Allen Spam löschen
    record: Datensatz
    id: ID
    slug: Adressname
    changed: Geändert
    revision: Fassung
    stored_now: Was jetzt gespeichert ist
    in_spam: "{count} im Spam"
    is_spam: Dieser Eintrag liegt im Spam, deshalb zeigt die Website ihn nicht.
    none_yet: Noch keine Einträge. Was Besucher senden, erscheint hier.
    empty: Hier ist noch nichts. Was Besucher senden, erscheint hier. Sie können auch selbst einen Eintrag hinzufügen.
    empty_spam: Es gibt keinen Spam. Einträge, die eine Spamprüfung beanstandet, warten hier auf Ihre Durchsicht.
    no_forms: Diese Website hat noch keine Formulare. Jede Datei in {folder} erscheint hier, zusammen mit dem, was Besucher senden.
    undeclared: "Kein Formular und kein Plugin legt {handle} mehr fest, deshalb werden die Einträge nicht angezeigt. Gespeicherte Einträge: {count}."
    renamed: Falls es umbenannt wurde, ergänzen Sie {line} im neuen Formular.
    confirm: Diesen Eintrag und seine Dateien löschen? Das lässt sich nicht rückgängig machen.
    confirm_selected: Die ausgewählten Einträge und ihre Dateien löschen? Das lässt sich nicht rückgängig machen.
    confirm_spam: Allen Spam löschen? Das lässt sich nicht rückgängig machen.
    added: Der Eintrag wurde hinzugefügt.
    deleted:
      one: "{count} Eintrag wurde gelöscht."
      other: "{count} Einträge wurden gelöscht."
    flagged:
      one: "{count} Eintrag wurde als Spam markiert."
      other: "{count} Einträge wurden als Spam markiert."
    unflagged:
      one: "{count} Eintrag wurde aus dem Spam geholt."
      other: "{count} Einträge wurden aus dem Spam geholt."
    help: Jedes Formular und jede Entität der Website hat hier eine Liste. Eine Liste merkt sich Ihre Suche, bis Sie sie zurücksetzen, und der Export enthält, was die Suche findet.
    help_more: Einträge im Spam bleiben erhalten, aber die Website zeigt sie nicht, und niemand wird benachrichtigt.
  files:
    title: Dateien
    preview: Vorschau
    preview_of: Vorschau von {name}
    size: Größe
    access: Zugriff
    stored: Gespeichert
    details: Details
    open: Öffnen
    upload: Hochladen
    to_upload: Dateien zum Hochladen
    choose: Wählen Sie eine Datei zum Hochladen.
    public: Öffentlich
    public_help: Eine öffentliche Datei kann jeder öffnen, der ihre Adresse kennt.
    public_at: Öffentlich unter {link}
    versions: Versionen
    version: "Version {version}: {name}"
    new_version: Eine neue Version
    add_version: Version hinzufügen
    restore: Wiederherstellen
    empty: Es gibt noch keine Dateien. Wählen Sie oben welche aus und laden Sie sie hoch.
    confirm: Diese Datei mit allen Versionen löschen? Das lässt sich nicht rückgängig machen.
    confirm_selected: Die ausgewählten Dateien mit allen Versionen löschen? Das lässt sich nicht rückgängig machen.
    replaced: Die neue Version ist gespeichert.
    restored: Version {version} ist erneut gespeichert, als neueste.
    uploaded:
      one: "{count} Datei wurde gespeichert."
      other: "{count} Dateien wurden gespeichert."
    deleted:
      one: "{count} Datei wurde gelöscht."
      other: "{count} Dateien wurden gelöscht."
    help: Dies sind die Dateien, die Besucher gesendet oder die Sie hochgeladen haben. Bilder neben Ihren Seiten liegen in {folder}, nicht hier.
    help_more: Bei einer neuen Version bleiben die früheren erhalten. Eine Datei, die zu einem Eintrag gehört, wird mit ihm gelöscht.
  users:
    title: Benutzer
    add: Benutzer hinzufügen
    address: Adresse
    email: E-Mail
    password: Passwort
    password_keep: Leer lassen, um das bisherige zu behalten. Ein neues meldet den Benutzer überall ab.
    password_later: Bleibt es leer, kann der Benutzer über „Passwort vergessen?“ selbst eines wählen.
    admin: Administrator
    admin_help: Darf alles sehen und tun.
    empty: Es gibt noch keine Benutzer. Fügen Sie jede Person hinzu, die sich anmelden soll.
    confirm: "{email} mit allen Attributen und Dateien löschen? Das lässt sich nicht rückgängig machen."
    confirm_selected: Die ausgewählten Benutzer mit allen Attributen und Dateien löschen? Das lässt sich nicht rückgängig machen.
    saved: "{email} ist gespeichert."
    deleted:
      one: "{count} Benutzer wurde gelöscht."
      other: "{count} Benutzer wurden gelöscht."
    help: Nur aktive Benutzer können sich anmelden. Wer gesperrt wird, wird überall abgemeldet. Der letzte aktive Administrator kann nicht herabgestuft, gesperrt oder gelöscht werden.
  groups:
    title: Gruppen
    group: Gruppe
    add: Gruppe hinzufügen
    permissions: Berechtigungen
    handle_help: Was Seiten unter „access“ nennen. Sie lässt sich später nicht ändern.
    users: "{count} Benutzer"
    empty: Es gibt noch keine Gruppen. Fügen Sie eine hinzu, um mehreren Benutzern dieselben Berechtigungen zu geben.
    confirm: Diese Gruppe löschen? Die Benutzer bleiben und verlieren, was ihnen durch sie erlaubt war.
    confirm_selected: Alle ausgewählten Gruppen löschen? Die Benutzer bleiben und verlieren, was ihnen durch sie erlaubt war.
    saved: Die Gruppe {name} ist gespeichert.
    deleted:
      one: "{count} Gruppe wurde gelöscht."
      other: "{count} Gruppen wurden gelöscht."
    help: Eine Seite kann eine Gruppe oder eine Berechtigung verlangen, etwa mit {example}. Benutzer ordnen Sie auf deren eigener Seite einer Gruppe zu. Wer angemeldet ist, zählt zu {members}.
  permission:
    dashboard: Die Verwaltung benutzen
    edit_content: Seiten und Bereiche bearbeiten
    pick_files: Private Dateien in Formularen auswählen
    personal_tokens: Persönliche API-Tokens mit beliebigem Geltungsbereich erstellen
  api:
    title: API-Clients
    client: API-Client
    add: Client hinzufügen
    submit: Den Client hinzufügen
    name_help: Das Programm, das ihn verwenden wird.
    id: Client-ID
    secret: Client-Geheimnis
    scopes: Geltungsbereiche
    no_scopes: Keine
    endpoint: Token-Endpunkt
    copy: Kopieren Sie das Geheimnis jetzt. Es kann nicht noch einmal angezeigt werden.
    back: Zurück zu den Clients
    revoke: Auswahl widerrufen
    empty: Es gibt noch keine Clients. Fügen Sie einen für jedes Programm hinzu, das die API dieser Website aufrufen soll.
    confirm: Programme, die sie verwenden, verlieren sofort ihren Zugriff. Das lässt sich nicht rückgängig machen.
    revoked:
      one: "{count} Client wurde widerrufen."
      other: "{count} Clients wurden widerrufen."
    help: Ein Client ist ein Programm, das die API dieser Website im eigenen Namen aufruft. Es tauscht ID und Geheimnis gegen ein kurzlebiges Token, das die Routen seiner Geltungsbereiche öffnet.
    help_more: Ein persönliches Token handelt als der Benutzer, der es erstellt hat. Ein Widerruf gilt bei beiden sofort.
  tokens:
    title: Persönliche Tokens
    expires: Läuft ab
    never: Nie
    empty: Es gibt noch keine persönlichen Tokens. Berechtigte Benutzer erstellen sie auf ihrer Kontoseite.
    revoked:
      one: "{count} Token wurde widerrufen."
      other: "{count} Tokens wurden widerrufen."
  plugins:
    title: Plugins
    description: Woraus diese Website besteht, mit Versionen und Einstellungen.
    added: Zu dieser Website hinzugefügt
    built_in: Eingebaut
    from: Aus dem Plugin {plugin}
    help: Gespeicherte Einstellungen gelten sofort. Plugins werden in den Dateien der Website hinzugefügt und entfernt, und aktualisiert, sobald der Server einen Build übernimmt.
  settings:
    of: Einstellungen von {name}
    secret: Der gespeicherte Wert wird nicht angezeigt. Leer lassen, um ihn zu behalten.
    saved: Die Einstellungen sind gespeichert.
  spam:
    title: Captcha und Spam
    description: Wie Formulare Menschen von Robotern unterscheiden.
    captchas: Captchas
    checks: Spamprüfungen
    no_captcha: Diese Website hat kein Captcha. Schalten Sie dafür das eingebaute Plugin {plugin} in {file} ein.
    no_check: Kein Plugin bietet eine Spamprüfung an.
    turn_on: Einschalten
    turn_off: Ausschalten
    turn_on_named: "{name} einschalten"
    turn_off_named: "{name} ausschalten"
    is_on: "{name} ist eingeschaltet."
    is_off: "{name} ist ausgeschaltet."
    help: Eine Einsendung, die das Captcha nicht besteht, wird abgelehnt. Eine, die eine Spamprüfung beanstandet, bleibt im Spam ihres Formulars.
    help_more: "Formulare werden mit ihrem Captcha vorab erzeugt, deshalb wird das Standard-Captcha in den Dateien der Website gewählt: {key} in {file}."
  attributes:
    title: Attribute
    description: Die Felder von Seiten, Dateien, Benutzern und Einträgen.
    sets: Sätze
    sets_description: Felder, die zusammengehören.
    types: Typen
    types_description: Die Arten von Werten, die ein Feld haben kann.
    locked: Ja
    unlocked: Nein
    any: alle
    empty: Es sind noch keine festgelegt. Die Hilfe dieser Seite sagt, wo das geht.
    help: Felder und Sätze werden in {file}, in der Datei eines Formulars oder von einem Plugin festgelegt, Typen von einem Plugin. Der Build prüft die Seiten daran, deshalb werden sie dort geändert.
  outbox:
    title: Postausgang
    mail: E-Mails
    subject: Betreff
    to: An
    delivery: Zustellung
    written: Erstellt
    attempts:
      one: "{count} Versuch"
      other: "{count} Versuche"
    next: nächster am {time}
    retry: Erneut versuchen
    empty: Es gibt keine E-Mails und nichts zu tun. Jede E-Mail, die die Website sendet, wird hier aufgeführt.
    confirm: Die ausgewählten E-Mails löschen? Noch nicht gesendete werden dann nie gesendet.
    retried:
      one: "{count} E-Mail wird erneut versucht."
      other: "{count} E-Mails werden erneut versucht."
    deleted:
      one: "{count} E-Mail wurde gelöscht."
      other: "{count} E-Mails wurden gelöscht."
    help: E-Mails warten hier, bis der Mailserver sie annimmt, und werden bei einem Fehler erneut versucht. Der Server wird in {file} eingestellt.
  jobs:
    title: Aufgaben
    description: Was der Server zu festen Zeiten tut und wie es zuletzt lief.
    run: Jetzt ausführen
    run_named: "Jetzt ausführen: {name}"
    not_run: Noch nicht ausgeführt
    last: Zuletzt ausgeführt am {time}
    last_result: "Zuletzt ausgeführt am {time}: {result}"
    next: Nächste Ausführung am {time}
    empty: Kein Plugin dieser Website hat eine Aufgabe. Fügen Sie eines hinzu, das eine hat, dann erscheint sie hier.
    started: Die Aufgabe {name} wurde gestartet.
    running: Die Aufgabe {name} läuft bereits.
    help: Diese Aufgaben kommen von Plugins, und ihre Zeitpläne gelten in der Zeitzone der Website. Eine Aufgabe läuft nie zweimal gleichzeitig, egal wie viele Server es gibt.
  bans:
    title: Sperren
    ban: Sperre
    add: Adresse sperren
    submit: Sperren
    address: Adresse
    address_help: Eine IP-Adresse oder ein Bereich wie {example}.
    hours: Stunden
    hours_help: Wie lange die Sperre dauert. Leer lassen für eine dauerhafte Sperre.
    reason: Grund
    reason_help: Eine Notiz für Sie selbst. Der Besucher sieht sie nicht.
    since: Seit
    until: Bis
    for_good: Dauerhaft
    lift: Auswahl entsperren
    empty: Niemand ist gesperrt. Wenn ein Besucher die Website missbraucht, sperren Sie seine Adresse.
    invalid: Die Adresse muss eine IP-Adresse oder ein Bereich sein
    own: Die Adresse umfasst Ihre eigene, {address}, und würde Sie aussperren
    saved: "{address} ist gesperrt."
    lifted:
      one: "{count} Sperre wurde aufgehoben."
      other: "{count} Sperren wurden aufgehoben."
    help: Der Server lehnt jede Anfrage von einer gesperrten Adresse ab. Viele Menschen können sich eine Adresse teilen, wählen Sie also lieber eine befristete Sperre.
  caching:
    title: Seiten-Caching
    description: Welche Seiten vorab erzeugt werden, welche der Server erzeugt, und warum.
    page: Titel
    path: Pfad
    why: Grund
    source: Quelle
    single: Eine Einzelseite
    generated: Von einem Plugin erzeugt
    lifetime: Lebensdauer
    seconds: "{count} s"
    no_lifetime: Keine, ein gemeinsamer Cache fragt also jedes Mal nach
    blocks: Blöcke
    open: Seite öffnen
    empty: Es sind noch keine Seiten erzeugt. Nach dem nächsten Build der Website stehen sie hier.
    help: Eine statische Seite ist eine fertige, vorab erzeugte Datei. Eine gemischte ist eine Datei mit Lücken, die der Server füllt. Eine dynamische wird für jede Anfrage erzeugt.
    help_more: Um eine Seite zu ändern, bearbeiten Sie ihre Datei und erzeugen Sie die Website neu.
    cause:
      fixed: liest nichts, was sich zur Laufzeit ändert
      holes: ist eine Datei mit Lücken, die der Server füllt
      rule: ist vorab erzeugt, mit den Ausnahmen der Cache-Regel ({detail})
      visit: liest Angaben zum Besuch ({detail})
      stored: liest gespeicherte Daten ({detail})
      secret: liest ein Geheimnis ({detail})
      uncached: hat die Einstellung {detail}
      manual: die Website erzeugt nur Seiten vorab, die es verlangen, und diese tut es nicht
      restricted: ist zugriffsbeschränkt ({detail})
      answer: die Aktion antwortet mit mehr, als eine Datei fassen kann
      handover: übergibt an eine Seite mit Live-Blöcken
      page: steht auf einer dynamischen Seite
      unbuilt: wird für jede Anfrage erzeugt und hat keine vorab erzeugte Datei
  caches:
    title: Caches
    description: Was der Server aufbewahrt, um es nicht erneut erzeugen zu müssen.
    clear: Caches leeren
    cleared: Die Caches sind geleert.
    blocks: Live-Blöcke
    blocks_text: Ihre Ausgabe bleibt erhalten, bis sich das Gelesene ändert oder ihre Lebensdauer endet. Nach dem Leeren werden sie neu erzeugt.
    pools: Speicher
    pools_text: Plugins legen hier Werte ab, etwa Antworten anderer Dienste. Nach dem Leeren holen sie diese erneut.
    pages: Vorab erzeugte Seiten
    pages_text: Diese werden nicht geleert. Sie ändern sich mit dem nächsten Build.
    help: Beim Leeren geht nichts verloren, und es erreicht jeden Server der Website. Seiten können langsamer sein, bis die Caches wieder gefüllt sind.
  rich_text:
    toolbar: Formatierung
    bold: Fett
    italic: Kursiv
    heading: Überschrift
    subheading: Unterüberschrift
    bullets: Aufzählung
    numbers: Nummerierte Liste
    quote: Zitat
    link: Link
    source: HTML bearbeiten
    address: Adresse des Links
    apply: Übernehmen
    unlink: Link entfernen
    bad_address: Geben Sie eine Webadresse, eine E-Mail-Adresse oder einen Pfad an, der mit einem Schrägstrich beginnt.
    kept: Dieser Teil bleibt, wie er ist. Um ihn zu ändern, bearbeiten Sie das HTML.
  builtin:
    accounts:
      name: Konten
      description: Anmeldung, Zurücksetzen des Passworts, Registrierung und Profile.
    altcha:
      description: Ein selbst betriebenes Captcha, das den Browser des Besuchers kurz rechnen lässt.
    atom_feed:
      name: Atom-Feed
      description: Ein Feed der neuesten datierten Seiten.
    attributes:
      name: Attribute
      description: Die üblichen Attributtypen für Seitenangaben, Blockoptionen und Formularfelder.
    content_blocks:
      name: Inhaltsblöcke
      description: Hinweise, Bilder, die Attribute einer Seite und eine Seite in einer anderen.
    dashboard:
      name: Verwaltung
      description: Verwaltet im Browser, was die Website speichert.
    data_pages:
      name: Datenseiten
      description: Eine Seite für jede Zeile einer Datendatei.
    docs_theme:
      name: Dokumentations-Theme
      description: Die Menüs und Links des Themes für Dokumentationen.
    editor:
      name: Editor
      description: Bearbeitet die Seiten der Website in der Verwaltung.
    entries:
      name: Einträge
      description: Der Attributtyp, der auf gespeicherte Einträge verweist.
    files:
      name: Dateien
      description: Lässt ein Formular die bereits gespeicherten Bilder anbieten.
    forms:
      name: Formulare
      description: Vorab erzeugte Formulare, die ohne JavaScript funktionieren und Gesendetes als Einträge speichern.
    languages:
      name: Sprachen
      description: Die Sprachauswahl und die Links, die Suchmaschinen auf Übersetzungen hinweisen.
    lists:
      name: Listen
      description: Sortierbare, durchsuchbare Listen und ein Block, der gespeicherte Einträge auflistet.
    markdown_extras:
      name: Markdown-Erweiterungen
      description: Hinweise, Aufklappbereiche, Reiter, Titel und markierte Zeilen für Code, Formeln und Diagramme.
    navigation:
      name: Navigation
      description: Listen, Menüs und Pfade sowie die Übersichten von Ordnern, Schlagwörtern und Themen.
    search:
      name: Suche
      description: Ein Suchfeld und eine Ergebnisseite.
    sitemap:
      name: Sitemap
      description: Die Dateien, die Suchmaschinen die Seiten der Website nennen.
    system:
      name: System
      description: Das Layout und die Fehlerseiten einer Website, deren Theme keine mitbringt.
