accounts:
  logout: Abmelden
  send_link: Link senden
  no_url: Diese Website kann noch keine Links per E-Mail senden. Bitte sagen Sie es dem Betreiber
  throttled:
    one: Zu viele Versuche. Versuchen Sie es in {count} Minute wieder
    other: Zu viele Versuche. Versuchen Sie es in {count} Minuten wieder
  login:
    title: Anmelden
    submit: Anmelden
    wrong: Die Adresse oder das Passwort ist falsch
    wrong_or_unconfirmed: Die Adresse oder das Passwort ist falsch, oder die Adresse ist noch nicht bestätigt
    already: 'Sie sind als {email} angemeldet. {link} oder mit einem anderen Konto an:'
    already_link: Melden Sie sich ab
    forgot: Passwort vergessen?
    new: Neu hier? {link}.
  forgot:
    title: Passwort zurücksetzen
    about: Geben Sie die Adresse Ihres Kontos an. Wir senden Ihnen einen Link, mit dem Sie ein neues Passwort wählen.
    sent: Falls es zu dieser Adresse ein Konto gibt, ist eine E-Mail mit einem Link unterwegs.
  reset:
    title: Neues Passwort wählen
    about: Für {email}. Sie werden hier angemeldet und überall sonst abgemeldet.
    submit: Passwort festlegen
  expired:
    title: Dieser Link funktioniert nicht mehr
    cause: Er ist abgelaufen, wurde schon benutzt oder durch einen neueren ersetzt.
    remedy: '{again} oder {login}.'
    again: Fordern Sie einen neuen Link an
    login: melden Sie sich an
  register:
    title: Konto erstellen
    submit: Mein Konto erstellen
    sent: Eine E-Mail ist zu Ihnen unterwegs. Öffnen Sie zum Abschluss den Link darin.
    known: Sie haben schon ein Konto? {link}.
  confirm:
    title: Adresse bestätigen
    about: Geben Sie das Passwort ein, das Sie für {email} gewählt haben.
    submit: Bestätigen und anmelden
    wrong: Das ist nicht das Passwort aus der Registrierung
  account:
    title: Ihr Konto
    signed_in: Sie sind als {email} angemeldet.
    dashboard: Verwaltung
    profile: Ihr Profil, wie andere es sehen
    details: Ihre Angaben
  password:
    label: Passwort
    current: Bisheriges Passwort
    new: Neues Passwort
    help: Mindestens 8 Zeichen.
    title: Passwort ändern
    submit: Passwort ändern
    wrong: Das bisherige Passwort ist falsch
    changed: Ihr Passwort ist geändert, und Sie sind überall sonst abgemeldet.
  address:
    title: Adresse ändern
    new: Neue Adresse
    stays: Ihre Adresse bleibt {email}, bis Sie den Link öffnen, den wir an die neue senden.
    sent: Eine E-Mail ist an die neue Adresse unterwegs. Öffnen Sie zum Abschluss den Link darin.
    confirm: Neue Adresse bestätigen
    instead: Sie melden sich künftig mit {email} an, nicht mehr mit {former}.
    submit: Adresse ändern
    changed: Ihre Adresse ist geändert, und Sie sind überall sonst abgemeldet.
  members:
    title: Mitglieder
    all: Alle Mitglieder
    unnamed: Mitglied {id}
    since: Mitglied seit
    image: '{field} von {name}'
    denied: Ihr Konto darf die Mitglieder nicht sehen.
  tokens:
    title: Ihre API-Token
    about: Mit einem Token nutzt ein Programm die API dieser Website in Ihrem Namen.
    name: Name
    purpose: Wofür das Token gedacht ist.
    scopes: Bereiche
    no_scopes: Keine
    expires: Läuft ab
    never: Nie
    days: Tage bis zum Ablauf
    days_help: Leer lassen für unbegrenzt.
    action: Aktion
    revoke: Widerrufen
    revoke_named: '{name} widerrufen'
    new: Neues Token
    submit: Token erstellen
    made: Ihr neues Token
    copy: Kopieren Sie das Token „{name}“ jetzt. Es kann nicht noch einmal angezeigt werden.
    header: Ein Programm sendet es im Header {header}.
    back: Zurück zu Ihren Token
  mail:
    confirm_subject: Bestätigen Sie Ihre Adresse für {site}
    confirm: 'Öffnen Sie diesen Link, um Ihr Konto bei {site} fertig anzulegen:'
    reset_subject: Setzen Sie Ihr Passwort für {site} zurück
    reset: 'Öffnen Sie diesen Link, um ein neues Passwort für Ihr Konto bei {site} zu wählen:'
    address_subject: Bestätigen Sie Ihre neue Adresse für {site}
    address: 'Öffnen Sie diesen Link, um diese Adresse für Ihr Konto bei {site} zu verwenden:'
    moved_subject: Ihre Adresse bei {site} wurde geändert
    moved: Die Adresse Ihres Kontos bei {site} ist jetzt {email}.
    moved_warning: Falls Sie das nicht waren, wenden Sie sich sofort an den Betreiber der Website.
    taken_subject: Sie haben schon ein Konto bei {site}
    taken: Jemand wollte diese Adresse bei {site} verwenden, wo es dafür schon ein Konto gibt. Es wurde nichts geändert.
    taken_reset: 'Falls Sie das waren und Ihr Passwort vergessen haben, setzen Sie es hier zurück:'
    hours:
      other: Der Link funktioniert einmal und gilt {count} Stunden. Falls Sie ihn nicht angefordert haben, ignorieren Sie diese E-Mail.
    minutes:
      one: Der Link funktioniert einmal und gilt {count} Minute. Falls Sie ihn nicht angefordert haben, ignorieren Sie diese E-Mail.
      other: Der Link funktioniert einmal und gilt {count} Minuten. Falls Sie ihn nicht angefordert haben, ignorieren Sie diese E-Mail.
