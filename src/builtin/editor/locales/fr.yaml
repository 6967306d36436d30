editor:
  title: Contenu
  unavailable: Les pages se modifient ici lorsque le site tourne à côté de ses sources. Lancez-le avec {command}.
  help:
    files: Chaque page est un fichier. Une zone est un texte commun à plusieurs pages, comme un pied de page. Chaque enregistrement reste dans l’historique, où il peut être annulé.
    markdown: "Le texte est en Markdown : **gras**, *italique* et ## au début d’un titre. Déposez une photo dans le texte pour l’ajouter."
  states:
    new: Pas encore enregistrée
    published: Publiée
    draft: Brouillon
    scheduled: Programmée
    expired: Expirée
    faulty: Contient une erreur
    area: Zone
    restricted: Réservée
  browse:
    views: Types de contenu
    tabs:
      pages: Pages
      draft: Brouillons
      scheduled: Programmées
      expired: Expirées
      area: Zones
      faulty: Avec des erreurs
    top: Tout le contenu
    keywords: Titre ou mots du texte
    search: Rechercher
    no_match: Rien ne correspond à cette recherche.
    empty: Il n’y a encore rien ici.
    count:
      one: "{count} page"
      other: "{count} pages"
  add:
    page: Ajouter une page
    area: Ajouter une zone
    new_page: Nouvelle page
    new_area: Nouvelle zone
    area_name: Nom
    area_help: Le nom sous lequel le thème la demande, comme footer ou sidebar.
    folder: Dossier
    folder_help: Choisissez-en un, nommez-en un nouveau, ou laissez vide pour la racine du site.
    submit: Commencer à écrire
  edit:
    view: Voir la page
    write: Écrire
    text: Texte
    whole: Le fichier entier
    details: Détails
    more: Autres réglages
    as_text: Modifier le fichier entier
    as_form: Modifier dans un formulaire
    nested: "Pour changer ceci, modifiez le fichier entier : {keys}."
  fields:
    title: Titre
    description: Description
    date: Date
    expires: Publiée jusqu’au
    tags: Étiquettes
    slug: Nom dans l’adresse
    slug_help: Si ce champ est vide, le nom du fichier est utilisé.
    aliases: Anciennes adresses
    layout: Mise en page
    order: Position dans les menus
    access: Visible seulement pour ces groupes
    commas: Séparez-les par des virgules.
    lines: Écrivez un élément par ligne.
  tools:
    label: Mise en forme
    heading: Titre
    bold: Gras
    italic: Italique
    code: Code
    quote: Citation
    bullets: Liste
    numbers: Liste numérotée
    link: Ajouter un lien
    image: Ajouter une image
    block: Ajouter un bloc
  blocks:
    insert: Insérer
    required: Une valeur est nécessaire.
    names:
      note: Note encadrée
      details: Texte dépliable
      image: Image avec légende
      gallery: Galerie
      page_list: Liste de pages
      toc: Table des matières
      nav: Menu de pages
      next_previous: Pages suivante et précédente
      tags: Étiquettes
      include: Texte d’une autre page
      form: Formulaire
      search: Champ de recherche
  links:
    label: Cherchez une page ou collez une adresse
  image:
    choose: Envoyer une image
    uploading: L’image est en cours d’envoi…
    kinds: Choisissez une image JPEG, PNG, GIF, WebP ou AVIF.
  preview:
    title: Aperçu
    refresh: Actualiser l’aperçu
    failed: Ce texte ne peut pas encore être affiché.
  publish:
    save: Enregistrer
    save_live: Enregistrer et publier
    draft: Enregistrer le brouillon
    withdraw: Repasser en brouillon
    now: Publier maintenant
    later: Publier plus tard…
    schedule: Programmer
    at: Publier le
    zone: L’heure est celle de {zone}.
    past: Choisissez un moment à venir.
  saved:
    published: La modification est enregistrée et en ligne.
    draft: La page est enregistrée comme brouillon. Les visiteurs ne la voient pas.
    scheduled: La page est enregistrée et paraîtra le {time}.
    expired: La page est enregistrée. Elle a expiré, les visiteurs ne la voient donc pas.
    deleted: Le fichier est supprimé. L’historique permet de le rétablir.
    unchanged: Tout est déjà enregistré.
    building: La modification est enregistrée et sera en ligne une fois le site généré.
    blocked: La modification est enregistrée, mais une erreur ailleurs empêche de générer le site. Elle sera en ligne une fois l’erreur corrigée.
    uncommitted: La modification n’a pas pu être validée dans git. Le journal du serveur en donne la raison.
  unsaved:
    mark: Modifications non enregistrées
    offline: Le serveur est injoignable. Ce navigateur conserve votre texte, réessayez dans un instant.
    signed_out: Votre session a pris fin. Ce navigateur conserve votre texte. {link}, puis réessayez ici.
    sign_in: Reconnectez-vous dans un nouvel onglet
    restored: Vos modifications non enregistrées ont été rétablies.
    discard: Les abandonner
  problem:
    heading: "Rien n’a été enregistré. Votre texte est toujours là, et ceci est à corriger :"
    field: "{field} : {message}"
    line: "Ligne {line} : {message}"
  refused:
    script: Seul un administrateur peut ajouter {markup}, car cela pourrait exécuter un script.
    access: Seul un administrateur peut le faire, car cela changerait qui peut voir une page.
    stored: "Seule une personne ayant accès à tout le tableau de bord peut ajouter {block}, car cela montre les données stockées par le site."
    elsewhere: Cela provoquerait une erreur dans un autre fichier. Adressez-vous à un administrateur.
    unwritable: Cette valeur ne peut pas être changée seule. Modifiez plutôt le fichier entier.
    disk: Le serveur n’a pas pu écrire le fichier ({code}). Réessayez, ou prévenez la personne qui le gère.
    name: Ce nom ne peut pas servir ici. Choisissez-en un qui commence par une lettre ou un chiffre, dans un dossier qui vous est ouvert.
    reserved: L’adresse {path} appartient à une fonction du site, comme la connexion. Choisissez un autre nom ou une autre adresse.
    taken: Il existe déjà un fichier {file}.
    overtaken: Quelqu’un vient de modifier le fichier, rien n’a donc été fait. Vérifiez-le et réessayez.
    closed: Rien n’a été enregistré, car ce fichier ne peut pas être modifié ici. Copiez votre texte pour le conserver.
  conflict:
    title: Quelqu’un d’autre a modifié ce fichier, rien n’a donc encore été enregistré
    merged: Le formulaire ci-dessous réunit ses modifications et les vôtres. Relisez-le et enregistrez à nouveau.
    clashes: Vous avez modifié les mêmes mots. Le texte ci-dessous contient les deux formulations, et les champs la vôtre. Gardez ce que vous voulez et enregistrez à nouveau.
    deleted: Il a été supprimé ou déplacé. Enregistrer à nouveau le rétablit ici avec votre texte.
    theirs: Sa version
    mine: Votre version
    whole: Afficher les deux versions en entier
  translations:
    title: Traductions
    missing: Manquante
    add: Traduire
    open: Modifier
  move:
    link: Déplacer
    title: Déplacer {file}
    to: Nouveau dossier et nom
    help: L’ancienne adresse mènera à la nouvelle.
  delete:
    link: Supprimer
    title: Supprimer {file}
    note: Les visiteurs ne verront plus ce contenu. Vous pourrez le rétablir depuis l’historique.
  history:
    link: Historique
    of: Historique de {file}
    back: Modifier
    empty: Rien n’a encore été enregistré ici.
    older: Modifications plus anciennes
    before: Avant
    after: Après
    undo: Annuler cette modification
    undone: Le fichier est tel qu’avant cette modification.
    drops_later: Des modifications ultérieures reposent sur celle-ci et seront annulées avec elle. Elles restent dans l’historique.
    did:
      add: Ajout de {file}
      edit: Modification de {file}
      move: Déplacement de {from} vers {file}
      delete: Suppression de {file}
      undo: Annulation d’une modification de {file}
