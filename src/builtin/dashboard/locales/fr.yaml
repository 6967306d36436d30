dashboard:
  shell:
    name: Tableau de bord
    skip: Aller au contenu
    menu: Menu
    trail: Fil d’Ariane
    help: Aide
    view_site: Voir le site
    sign_out: Se déconnecter
    saved: Vos modifications sont enregistrées.
    refused: Votre compte n’a pas l’autorisation d’utiliser le tableau de bord.
    expired: Rien n’a été modifié, car ce formulaire a expiré. Veuillez l’envoyer à nouveau.
  action:
    add: Ajouter
    edit: Modifier
    save: Enregistrer
    cancel: Annuler
    close: Fermer
    delete: Supprimer
    delete_selected: Supprimer la sélection
  label:
    name: Nom
    handle: Identifiant
    status: État
    type: Type
    added: Ajout
    user: Utilisateur
    settings: Réglages
    category: Catégorie
    categories: Catégories
    keys: Champs
    locked: Verrouillé
    owner: Déclaré par
  state:
    active: actif
    unconfirmed: non confirmé
    spam: indésirable
    suspended: suspendu
    waiting: en attente
    sending: en cours d’envoi
    sent: envoyé
    failed: échec
    running: en cours
    done: terminé
    public: public
    private: privé
    current: actuelle
    static: statique
    mixed: mixte
    dynamic: dynamique
    live: en direct
    baked: prégénéré
    "on": activé
    "off": désactivé
    default: par défaut
    named: là où un formulaire le demande
  list:
    views: Vues de cette liste
    filters: Filtres
    select_all: Tout sélectionner sur cette page
    none_selected: Rien n’est sélectionné. Cochez d’abord des lignes.
    no_match: Aucun résultat pour cette recherche. Essayez d’autres mots, ou réinitialisez-la.
    start: Il n’y a encore rien ici. Commencez par « {action} ».
  language:
    title: Langue
    current: "Langue : {name}"
    legend: Ma langue dans le tableau de bord
    automatic: "Automatique : {name}"
    saved: Votre langue est enregistrée.
    unknown: Le tableau de bord n’existe pas dans cette langue. Choisissez-en une dans la liste.
  build:
    failed: La dernière génération du site a échoué le {time}.
    held: Les visiteurs voient le site tel qu’il était. Aucune modification ni page programmée ne sera publiée avant la correction.
    ask: Un administrateur peut en voir la cause ici.
    more: 'Erreurs non affichées : {number}.'
    built: Le site a été généré pour la dernière fois le {time}.
    next: La prochaine génération est prévue le {time}.
  overview:
    title: Vue d’ensemble
    description: Ce que les visiteurs ont envoyé, et ce qui demande votre attention.
    files: Fichiers stockés
    waiting: E-mails en attente
    failed: E-mails en échec
    bans: Blocages en cours
  entries:
    title: Entrées
    spam: Indésirables
    add: Ajouter une entrée
    edit: Modifier l’entrée
    export: Exporter en CSV
    export_matches: Exporter les résultats en CSV
    flag: Marquer comme indésirable
    unflag: Marquer comme légitime
    delete_spam: Supprimer tous les indésirables
    record: Fiche
    id: Numéro
    slug: Nom dans l’adresse
    changed: Modification
    revision: Révision
    stored_now: Ce qui est enregistré actuellement
    in_spam:
      one: "{count} indésirable"
      other: "{count} indésirables"
    is_spam: Cette entrée est dans les indésirables. Le site ne l’affiche donc pas.
    none_yet: Aucune entrée pour l’instant. Ce que les visiteurs envoient apparaîtra ici.
    empty: Il n’y a encore rien ici. Ce que les visiteurs envoient apparaîtra ici, et vous pouvez aussi ajouter une entrée vous-même.
    empty_spam: Il n’y a aucun indésirable. Les entrées signalées par un filtre attendront ici votre examen.
    no_forms: Ce site n’a pas encore de formulaire. Chaque fichier de {folder} apparaît ici, avec ce que les visiteurs envoient.
    undeclared: "Plus aucun formulaire ni aucune extension ne déclare {handle}. Ses entrées ne sont donc pas affichées. Entrées enregistrées : {count}."
    renamed: S’il a été renommé, ajoutez {line} au nouveau formulaire.
    confirm: Supprimer cette entrée et ses fichiers ? Cette action est irréversible.
    confirm_selected: Supprimer les entrées sélectionnées et leurs fichiers ? Cette action est irréversible.
    confirm_spam: Supprimer tous les indésirables ? Cette action est irréversible.
    added: L’entrée a été ajoutée.
    deleted:
      one: "{count} entrée a été supprimée."
      other: "{count} entrées ont été supprimées."
    flagged:
      one: "{count} entrée a été marquée comme indésirable."
      other: "{count} entrées ont été marquées comme indésirables."
    unflagged:
      one: "{count} entrée a été retirée des indésirables."
      other: "{count} entrées ont été retirées des indésirables."
    help: Chaque formulaire et chaque entité du site a sa liste ici. Une liste retient votre recherche jusqu’à sa réinitialisation, et l’export contient ce que la recherche trouve.
    help_more: Les entrées indésirables sont conservées, mais le site ne les affiche pas et personne n’en est averti.
  files:
    title: Fichiers
    preview: Aperçu
    preview_of: Aperçu de {name}
    size: Taille
    access: Accès
    stored: Enregistré
    details: Détails
    open: Ouvrir
    upload: Téléverser
    to_upload: Fichiers à téléverser
    choose: Choisissez un fichier à téléverser.
    public: Public
    public_help: Toute personne qui connaît l’adresse d’un fichier public peut l’ouvrir.
    public_at: Public à l’adresse {link}
    versions: Versions
    version: "Version {version} : {name}"
    new_version: Une nouvelle version
    add_version: Ajouter une version
    restore: Restaurer
    empty: Il n’y a pas encore de fichier. Choisissez-en ci-dessus, puis téléversez-les.
    confirm: Supprimer ce fichier et toutes ses versions ? Cette action est irréversible.
    confirm_selected: Supprimer les fichiers sélectionnés et toutes leurs versions ? Cette action est irréversible.
    replaced: La nouvelle version est enregistrée.
    restored: La version {version} est de nouveau enregistrée, comme la plus récente.
    uploaded:
      one: "{count} fichier a été enregistré."
      other: "{count} fichiers ont été enregistrés."
    deleted:
      one: "{count} fichier a été supprimé."
      other: "{count} fichiers ont été supprimés."
    help: Voici les fichiers que les visiteurs ont envoyés ou que vous avez téléversés. Les images placées près de vos pages sont dans {folder}, et non ici.
    help_more: Une nouvelle version conserve les précédentes. Un fichier qui appartient à une entrée est supprimé avec elle.
  users:
    title: Utilisateurs
    add: Ajouter un utilisateur
    address: Adresse
    email: E-mail
    password: Mot de passe
    password_keep: Laissez vide pour garder l’actuel. Un nouveau mot de passe déconnecte l’utilisateur partout.
    password_later: Laissez vide, et l’utilisateur pourra en choisir un avec « Mot de passe oublié ? ».
    admin: Administrateur
    admin_help: Peut tout voir et tout faire.
    empty: Il n’y a pas encore d’utilisateur. Ajoutez chaque personne qui doit pouvoir se connecter.
    confirm: Supprimer {email}, avec ses attributs et ses fichiers ? Cette action est irréversible.
    confirm_selected: Supprimer les utilisateurs sélectionnés, avec leurs attributs et leurs fichiers ? Cette action est irréversible.
    saved: Le compte {email} est enregistré.
    deleted:
      one: "{count} utilisateur a été supprimé."
      other: "{count} utilisateurs ont été supprimés."
    help: Seul un utilisateur actif peut se connecter. Le suspendre le déconnecte partout. Le dernier administrateur actif ne peut être ni rétrogradé, ni suspendu, ni supprimé.
  groups:
    title: Groupes
    group: Groupe
    add: Ajouter un groupe
    permissions: Autorisations
    handle_help: Ce que les pages indiquent dans « access ». Il ne pourra plus être modifié.
    users:
      one: "{count} utilisateur"
      other: "{count} utilisateurs"
    empty: Il n’y a pas encore de groupe. Ajoutez-en un pour donner les mêmes autorisations à plusieurs utilisateurs.
    confirm: Supprimer ce groupe ? Les utilisateurs restent, et perdent ce qu’il leur permettait.
    confirm_selected: Supprimer les groupes sélectionnés ? Les utilisateurs restent, et perdent ce que ces groupes leur permettaient.
    saved: Le groupe {name} est enregistré.
    deleted:
      one: "{count} groupe a été supprimé."
      other: "{count} groupes ont été supprimés."
    help: Une page peut exiger un groupe ou une autorisation, comme dans {example}. Placez un utilisateur dans un groupe depuis sa propre page. Toute personne connectée fait partie de {members}.
  permission:
    dashboard: Utiliser le tableau de bord
    edit_content: Modifier les pages et les zones
    pick_files: Choisir des fichiers privés dans les formulaires
    personal_tokens: Créer des jetons d’API personnels, de toute portée
  api:
    title: Clients d’API
    client: Client d’API
    add: Ajouter un client
    submit: Ajouter le client
    name_help: Le programme qui l’utilisera.
    id: Identifiant du client
    secret: Secret du client
    scopes: Portées
    no_scopes: Aucune
    endpoint: Adresse des jetons
    copy: Copiez le secret maintenant. Il ne pourra plus être affiché.
    back: Retour aux clients
    revoke: Révoquer la sélection
    empty: Il n’y a pas encore de client. Ajoutez-en un pour chaque programme qui doit appeler l’API de ce site.
    confirm: Les programmes qui les utilisent perdent aussitôt leur accès. Cette action est irréversible.
    revoked:
      one: "{count} client a été révoqué."
      other: "{count} clients ont été révoqués."
    help: Un client est un programme qui appelle l’API de ce site pour son propre compte. Il échange son identifiant et son secret contre un jeton de courte durée, qui ouvre les routes correspondant à ses portées.
    help_more: Un jeton personnel agit au nom de l’utilisateur qui l’a créé. Dans les deux cas, la révocation est immédiate.
  tokens:
    title: Jetons personnels
    expires: Expiration
    never: Jamais
    empty: Il n’y a pas encore de jeton personnel. Les utilisateurs autorisés les créent sur la page de leur compte.
    revoked:
      one: "{count} jeton a été révoqué."
      other: "{count} jetons ont été révoqués."
  plugins:
    title: Extensions
    description: Ce qui compose ce site, avec les versions et les réglages.
    added: Ajoutées à ce site
    built_in: Intégrées
    from: De l’extension {plugin}
    help: Les réglages enregistrés s’appliquent aussitôt. Les extensions s’ajoutent et se retirent dans les fichiers du site, et sont mises à jour quand le serveur charge une nouvelle génération.
  settings:
    of: Réglages de {name}
    secret: La valeur enregistrée n’est pas affichée. Laissez vide pour la garder.
    saved: Les réglages sont enregistrés.
  spam:
    title: Captcha et indésirables
    description: Comment les formulaires distinguent les personnes des robots.
    captchas: Captchas
    checks: Filtres d’indésirables
    no_captcha: Ce site n’a pas de captcha. Pour en avoir un, activez l’extension intégrée {plugin} dans {file}.
    no_check: Aucune extension ne propose de filtre d’indésirables.
    turn_on: Activer
    turn_off: Désactiver
    turn_on_named: Activer {name}
    turn_off_named: Désactiver {name}
    is_on: Le filtre {name} est activé.
    is_off: Le filtre {name} est désactivé.
    help: Un envoi qui échoue au captcha est refusé. Un envoi signalé par un filtre est gardé dans les indésirables de son formulaire.
    help_more: "Les formulaires sont prégénérés avec leur captcha. Celui par défaut se choisit donc dans les fichiers du site : {key} dans {file}."
  attributes:
    title: Attributs
    description: Les champs des pages, des fichiers, des utilisateurs et des entrées.
    sets: Ensembles
    sets_description: Des champs qui vont ensemble.
    types: Types
    types_description: Les sortes de valeurs qu’un champ peut contenir.
    locked: Oui
    unlocked: Non
    any: toutes
    empty: Rien n’est encore déclaré. L’aide de cette page indique où le faire.
    help: Les champs et les ensembles sont déclarés dans {file}, dans le fichier d’un formulaire ou par une extension, et les types par une extension. La génération du site s’en sert pour vérifier les pages. C’est donc là qu’on les modifie.
  outbox:
    title: Boîte d’envoi
    mail: E-mails
    subject: Objet
    to: À
    delivery: Distribution
    written: Création
    attempts:
      one: "{count} tentative"
      other: "{count} tentatives"
    next: prochaine le {time}
    retry: Réessayer
    empty: Il n’y a aucun e-mail, et donc rien à faire. Chaque e-mail envoyé par le site figurera ici.
    confirm: Supprimer les e-mails sélectionnés ? Ceux qui ne sont pas partis ne partiront jamais.
    retried:
      one: "{count} e-mail sera renvoyé."
      other: "{count} e-mails seront renvoyés."
    deleted:
      one: "{count} e-mail a été supprimé."
      other: "{count} e-mails ont été supprimés."
    help: Les e-mails attendent ici que le serveur de messagerie les accepte, et sont renvoyés en cas d’échec. Ce serveur est défini dans {file}.
  jobs:
    title: Tâches
    description: Ce que le serveur fait à heures fixes, et le résultat de la dernière fois.
    run: Exécuter
    run_named: "Exécuter : {name}"
    not_run: Pas encore exécutée
    last: Dernière exécution le {time}
    last_result: "Dernière exécution le {time} : {result}"
    next: Prochaine exécution le {time}
    empty: Aucune extension de ce site n’a de tâche. Ajoutez-en une qui en possède, et sa tâche apparaîtra ici.
    started: La tâche {name} a été lancée.
    running: La tâche {name} est déjà en cours.
    help: Ces tâches viennent des extensions, et leurs horaires suivent le fuseau du site. Une tâche ne s’exécute jamais deux fois en même temps, quel que soit le nombre de serveurs.
  bans:
    title: Blocages
    ban: Blocage
    add: Bloquer une adresse
    submit: Bloquer
    address: Adresse
    address_help: Une adresse IP, ou une plage comme {example}.
    hours: Heures
    hours_help: La durée du blocage. Laissez vide pour un blocage définitif.
    reason: Motif
    reason_help: Une note pour vous. Le visiteur ne la voit pas.
    since: Début
    until: Fin
    for_good: Définitif
    lift: Débloquer la sélection
    empty: Personne n’est bloqué. Si un visiteur abuse du site, bloquez son adresse.
    invalid: L’adresse doit être une adresse IP ou une plage
    own: L’adresse comprend la vôtre, {address}, et vous empêcherait d’accéder au site
    saved: L’adresse {address} est bloquée.
    lifted:
      one: "{count} blocage a été levé."
      other: "{count} blocages ont été levés."
    help: Le serveur refuse toute requête d’une adresse bloquée. Beaucoup de personnes peuvent partager une adresse. Préférez donc un blocage temporaire.
  caching:
    title: Cache des pages
    description: Les pages prégénérées, celles que le serveur produit, et pourquoi.
    page: Titre
    path: Chemin
    why: Raison
    source: Source
    single: Une page autonome
    generated: Générée par une extension
    lifetime: Durée de vie
    seconds: "{count} s"
    no_lifetime: Aucune, donc un cache partagé redemande à chaque fois
    blocks: Blocs
    open: Ouvrir la page
    empty: Aucune page n’est encore générée. Générez le site, et elles figureront ici.
    help: Une page statique est un fichier entièrement prégénéré. Une page mixte est un fichier à trous, que le serveur remplit. Une page dynamique est produite à chaque requête.
    help_more: Pour changer une page, modifiez son fichier et générez de nouveau le site.
    cause:
      fixed: ne lit rien en direct
      holes: est un fichier à trous, que le serveur remplit
      rule: est prégénéré, sauf exceptions de sa règle de cache ({detail})
      visit: lit des données de la visite ({detail})
      stored: lit des données enregistrées ({detail})
      secret: lit un secret ({detail})
      uncached: a le réglage {detail}
      manual: le site ne prégénère que les pages qui le demandent, ce que celle-ci ne fait pas
      restricted: a un accès restreint ({detail})
      answer: son action répond plus qu’un fichier ne peut contenir
      handover: passe la main à une page qui a des blocs en direct
      page: se trouve sur une page dynamique
      unbuilt: est produite à chaque requête, et n’a pas de fichier prégénéré
  caches:
    title: Caches
    description: Ce que le serveur conserve pour ne pas avoir à le refaire.
    clear: Vider les caches
    cleared: Les caches sont vidés.
    blocks: Blocs en direct
    blocks_text: Leur résultat est conservé jusqu’à ce que leurs données changent ou que leur durée de vie expire. Après un vidage, ils sont produits de nouveau.
    pools: Réserves
    pools_text: Les extensions y gardent des valeurs, comme les réponses d’autres services. Après un vidage, elles les récupèrent de nouveau.
    pages: Pages prégénérées
    pages_text: Elles ne sont pas vidées. Elles changent à la prochaine génération du site.
    help: Le vidage ne fait rien perdre, et touche tous les serveurs du site. Les pages peuvent être plus lentes le temps que les caches se remplissent.
  rich_text:
    toolbar: Mise en forme
    bold: Gras
    italic: Italique
    heading: Titre
    subheading: Sous-titre
    bullets: Liste à puces
    numbers: Liste numérotée
    quote: Citation
    link: Lien
    source: Modifier le HTML
    address: Adresse du lien
    apply: Appliquer
    unlink: Retirer le lien
    bad_address: Indiquez une adresse web, une adresse e-mail, ou un chemin qui commence par une barre oblique.
    kept: Cette partie est conservée telle quelle. Pour la changer, modifiez le HTML.
  builtin:
    accounts:
      name: Comptes
      description: Connexion, réinitialisation du mot de passe, inscription et profils.
    altcha:
      description: Un captcha auto-hébergé, qui fait travailler un instant le navigateur du visiteur.
    atom_feed:
      name: Flux Atom
      description: Un flux des pages datées les plus récentes.
    attributes:
      name: Attributs
      description: Les types d’attributs standard, pour les en-têtes de page, les options de bloc et les champs de formulaire.
    content_blocks:
      name: Blocs de contenu
      description: Des notes, des images, les attributs d’une page, et une page dans une autre.
    dashboard:
      name: Tableau de bord
      description: Gère dans un navigateur ce que le site enregistre.
    data_pages:
      name: Pages de données
      description: Une page pour chaque ligne d’un fichier de données.
    docs_theme:
      name: Thème de documentation
      description: Les menus et les liens du thème pour la documentation.
    editor:
      name: Éditeur
      description: Modifie les pages du site depuis le tableau de bord.
    entries:
      name: Entrées
      description: Le type d’attribut qui renvoie à des entrées enregistrées.
    files:
      name: Fichiers
      description: Permet à un formulaire de proposer les images déjà enregistrées.
    forms:
      name: Formulaires
      description: Des formulaires prégénérés qui fonctionnent sans JavaScript, et enregistrent les envois comme entrées.
    languages:
      name: Langues
      description: Le sélecteur de langue, et les liens qui signalent les traductions aux moteurs de recherche.
    lists:
      name: Listes
      description: Des listes que l’on peut trier et filtrer, et un bloc qui affiche des entrées enregistrées.
    markdown_extras:
      name: Compléments Markdown
      description: Notes, volets, onglets, titres et lignes marquées pour le code, formules et diagrammes.
    navigation:
      name: Navigation
      description: Listes, menus et fils d’Ariane, et les index des dossiers, des étiquettes et des sujets.
    search:
      name: Recherche
      description: Un champ de recherche, et une page de résultats.
    sitemap:
      name: Plan du site
      description: Les fichiers qui signalent les pages du site aux moteurs de recherche.
    system:
      name: Système
      description: La mise en page et les pages d’erreur d’un site dont le thème n’en fournit pas.
