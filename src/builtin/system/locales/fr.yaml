validation:
  reason: '{field} {reason}'
  required: "Le champ « {field} » est obligatoire"
  nul: "Le champ « {field} » ne doit pas contenir de caractère NUL"
  no_page: "Le champ « {field} » doit être le chemin d’une page publiée de ce site"
  date: "Le champ « {field} » n’est pas une date. Écrivez 2024-03-05, ou 2024-03-05 09:30 avec l’heure."
  date_impossible: "Le champ « {field} » indique un jour ou une heure qui n’existe pas. Écrivez 2024-03-05, ou 2024-03-05 09:30 avec l’heure."
  date_ambiguous: "Le champ « {field} » est ambigu : le jour et le mois pourraient être inversés. Écrivez {first} ou {second}."
  date_zone: "Le champ « {field} » se termine par un nom qui peut désigner plusieurs fuseaux. Indiquez un décalage, comme +01:00."
  no_entry: "Le champ « {field} » doit désigner une entrée existante, et « {name} » n’existe pas dans {entity}"
  taken: "Le choix fait pour « {field} » est déjà pris. Faites-en un autre."
  stale: Quelqu’un a modifié cette entrée entre-temps. Rechargez-la, puis faites vos modifications.
  held: "« {entry} » ne peut pas être supprimé tant que le champ « {field} » de {holders} y renvoie. Modifiez ou supprimez d’abord ces entrées."
  held_by_more: "« {entry} » ne peut pas être supprimé tant que le champ « {field} » de {holders} et de {more} de plus y renvoie. Modifiez ou supprimez d’abord ces entrées."
uploads:
  missing: "{field} : veuillez envoyer un fichier"
  not_offered: "{field} : veuillez envoyer un fichier ou choisir l’un de ceux proposés"
  not_found: "{field} : le fichier est introuvable"
  empty: "{field} : le fichier est vide"
  damaged: "{field} : le fichier est endommagé ou n’est pas une image lisible"
  pixels: "{field} : l’image ne doit pas dépasser {most} pixels. Envoyez une copie plus petite"
  forbidden: "{field} : vous n’avez pas le droit d’ajouter ce fichier"
  kind: "{field} : seuls ces types de fichier sont acceptés : {kinds}"
  content: "{field} : seuls ces types de fichier sont acceptés : {kinds}. Le contenu ne correspond pas au nom"
  type: "{field} : le type de fichier {type} n’est pas accepté"
  other_kind: "{field} : le fichier doit être du même type que celui de l’entrée"
  deleted: Le fichier choisi a été supprimé. Choisissez-en un autre.
  in_use: "« {name} » fait partie d’une entrée. Retirez-le d’abord de celle-ci"
users:
  name: Nom
  email: E-mail
  admin: Administrateur
  groups: Groupes
  status: État
  taken: Un autre compte utilise cette adresse
  no_address: L’e-mail doit être une adresse comme nom@example.org
  password_length: Le mot de passe doit compter de {least} à {most} caractères
  last_admin: '{email} est le dernier administrateur actif. Nommez-en d’abord un autre'
  group_handle: L’identifiant compte au plus 64 minuscules, chiffres, _ et -, et commence par une lettre
  group_taken: "L’identifiant « {handle} » appartient à un autre groupe"
  group_reserved: "L’identifiant « {handle} » a déjà un sens dans « access ». Choisissez-en un autre"
  group_name: Le nom doit tenir sur une ligne de 100 caractères au plus
  token_name: Donnez-lui un nom d’une ligne et de {most} caractères au plus.
  token_lifetime: Sa durée doit être supérieure à zéro et inférieure à 300 ans.
forms:
  send: Envoyer
  save: Enregistrer
  received: Nous avons bien reçu votre envoi.
  saved: Vos modifications sont enregistrées.
  not_saved: Nous n’avons pas pu enregistrer votre envoi. Veuillez réessayer dans un instant.
  gone: Ce formulaire ne figure plus sur la page. Copiez ce que vous avez écrit, puis rechargez la page.
  changed: "Ce formulaire a changé et ne demande plus « {label} ». Si vous le renvoyez, cette réponse sera omise : {text}"
  conflict: Quelqu’un a modifié cette entrée depuis que vous l’avez ouverte. La renvoyer remplacera ses modifications
  deleted: Quelqu’un a supprimé cette entrée depuis que vous l’avez ouverte
  robot: Veuillez confirmer que vous n’êtes pas un robot
  language: Langue
errors:
  '400':
    title: Requête incorrecte
  '401':
    title: Connexion requise
  '403':
    title: Accès refusé
  '404':
    title: Page introuvable
    text: Il n’y a pas de page à cette adresse. Elle a peut-être été déplacée, ou le lien contient une faute de frappe.
    short: Il n’y a pas de page à cette adresse. {link}.
  '405':
    title: Méthode non autorisée
  '409':
    title: Conflit
  '413':
    title: Envoi trop volumineux
  '422':
    title: Données incorrectes
  '429':
    title: Trop de requêtes
  '500':
    title: Une erreur s’est produite
    text: Le problème vient de chez nous. Veuillez réessayer dans un instant.
  status: Erreur {status}
  refused: Nous n’avons pas pu faire ce que vous demandiez.
  home: Aller à la page d’accueil
  moved: "Cette page a été déplacée : {link}"
  not_found: Introuvable
  nothing: Il n’y a rien à cette adresse.
  bad_address: Cette adresse n’est pas valide.
  method: Cette adresse n’accepte pas {method}.
  failed: La page n’a pas pu être affichée. Veuillez réessayer plus tard.
  unavailable: Le site ne peut pas le faire pour le moment. Veuillez réessayer dans un instant.
  cross_site: Cet envoi vient d’un autre site. Ouvrez la page sur ce site, puis recommencez.
  too_fast: Trop d’envois viennent de votre adresse. Attendez {seconds} s, puis revenez en arrière et recommencez.
  too_slow: L’envoi a pris trop de temps. Recommencez.
  banned: Votre adresse est bloquée sur ce site.
  denied: Votre compte n’y a pas accès.
  signed_out: Rien n’a été enregistré, car votre session a pris fin.
  page_gone: Rien n’a été enregistré, car la page n’existe plus.
  body:
    broken_off: L’envoi a été interrompu. Recommencez.
    malformed: Le formulaire est arrivé incomplet ou endommagé. Renvoyez-le.
    fieldBytes: Les champs dépassent {most}. Envoyez moins de texte.
    fields: Il y a plus de {most} champs. Envoyez-en moins.
    files: Il y a plus de {most} fichiers. Envoyez-en moins.
    fileBytes: Un fichier dépasse {most}. Envoyez-en un plus petit.
    depth: Les champs sont imbriqués sur plus de {most} niveaux. Envoyez un formulaire plus simple.
  typed:
    title: Ce que vous avez saisi
    sign_in: '{link}, puis revenez ici.'
    sign_in_link: Reconnectez-vous dans un nouvel onglet
    again: Renvoyer
    back: Votre navigateur a gardé tout le formulaire. Revenez en arrière pour le retrouver tel quel.
  proxy:
    unavailable:
      title: Cette page est momentanément indisponible
      text: Veuillez réessayer dans un instant.
    unsent:
      title: Le site ne peut pas recevoir ce formulaire pour le moment
      text: Votre navigateur a gardé votre saisie. Patientez, puis rechargez cette page pour la renvoyer, ou revenez en arrière pour la copier.
    too_large:
      title: Cet envoi est trop volumineux
      text: Votre navigateur a gardé votre saisie. Revenez en arrière et renvoyez-la avec des fichiers plus petits.
pagination:
  label: Pages de cette liste
footnotes:
  title: Notes
  back: Retour à la référence {number}
site:
  untitled: Mon site
