attributes:
  any: Tous
  text:
    invalid: "Le champ « {field} » doit être du texte"
    short:
      one: "Le champ « {field} » doit compter au moins {count} caractère"
      other: "Le champ « {field} » doit compter au moins {count} caractères"
    long:
      one: "Le champ « {field} » doit compter au plus {count} caractère"
      other: "Le champ « {field} » doit compter au plus {count} caractères"
  number:
    invalid: "Le champ « {field} » doit être un nombre"
    spelling: "Le champ « {field} » doit être un nombre, écrit comme {example}"
    ambiguous: "Le champ « {field} » est ambigu. Écrivez {whole} ou {fraction}"
    min: "Le champ « {field} » doit valoir au moins {min}"
    max: "Le champ « {field} » doit valoir au plus {max}"
    whole: "Le champ « {field} » doit être un nombre entier"
    step: "Le champ « {field} » doit aller par pas de {step} à partir de {start}"
  rating:
    of: '{value} sur {max}'
  range:
    from: de
    to: à
    from_label: '{field}, à partir de'
    to_label: '{field}, jusqu’à'
  boolean:
    'yes': Oui
    'no': Non
    invalid: "Le champ « {field} » doit valoir oui ou non"
    unticked: "La case « {field} » doit être cochée"
  date:
    several: "Le champ « {field} » doit être une seule date"
    years: "Le champ « {field} » doit se situer entre les années 2 et 9998"
    min: "Le champ « {field} » ne peut pas être antérieur au {min}"
    max: "Le champ « {field} » ne peut pas être postérieur au {max}"
  email:
    invalid: "Le champ « {field} » doit être une adresse comme nom@example.org"
    hint: Une adresse comme nom@example.org
  telephone:
    invalid: "Le champ « {field} » doit être un numéro de téléphone comme +41 44 668 18 00"
  url:
    invalid: "Le champ « {field} » doit être une adresse qui commence par https:// ou http://"
  page:
    invalid: "Le champ « {field} » doit être le chemin d’une page de ce site, comme /contact/"
  select:
    choose: Choisissez
    none: Aucun choix
    other_value: Autre
    one_of: "Le champ « {field} » doit avoir l’une de ces valeurs : {choices}"
    several: "Le champ « {field} » n’accepte qu’une seule valeur"
  topics:
    which: "Le champ « {field} » doit préciser le thème voulu : {topics}"
    below: "Le champ « {field} » doit se trouver sous {top}"
  image:
    invalid: "Le champ « {field} » doit être un seul fichier image"
    with: Avec image
    without: Sans image
  address:
    line1: Rue
    line2: Complément d’adresse
    line3: Autre complément
    postalCode: Code postal
    city: Ville
    region: Région
    country: Pays
    countries: "Le champ « {field} » doit indiquer l’un de ces pays : {countries}"
    no_country: "Le champ « {field} » demande, au lieu de « {country} », un code de pays à deux lettres, comme CH ou FR"
    parts: "Le champ « {field} » n’a pas de partie « {part} », seulement celles-ci : {parts}"
    one_line: "Le champ « {field} » demande une ligne de texte pour {part}"
    twice: "Le champ « {field} » ne doit pas indiquer {part} deux fois"
  social:
    service: Service {number}
    url: Adresse web {number}
    invalid: "Le champ « {field} » demande, pour chaque service, une adresse qui commence par https:// ou http://"
    list: "Le champ « {field} » doit être une liste comme {example}"
  types:
    text: Texte
    textarea: Zone de texte
    local_text: Texte par langue
    number: Nombre
    rating: Note
    boolean: Case à cocher
    date_time: Date et heure
    email: Adresse e-mail
    telephone: Numéro de téléphone
    url: Adresse web
    address: Adresse postale
    select: Sélection
    choices: Options
    topics: Thèmes
    page_selector: Page
    image_file: Image
    social_links: Réseaux sociaux
