accounts:
  logout: Se déconnecter
  send_link: M’envoyer un lien
  no_url: Ce site ne peut pas encore envoyer de liens par e-mail. Veuillez prévenir son responsable
  throttled:
    one: Trop de tentatives. Réessayez dans {count} minute
    other: Trop de tentatives. Réessayez dans {count} minutes
  login:
    title: Se connecter
    submit: Se connecter
    wrong: L’adresse ou le mot de passe est incorrect
    wrong_or_unconfirmed: L’adresse ou le mot de passe est incorrect, ou l’adresse n’est pas encore confirmée
    already: "Votre session est ouverte avec {email}. {link}, ou utilisez un autre compte :"
    already_link: Déconnectez-vous
    forgot: "Mot de passe oublié ?"
    new: "Première visite ? {link}."
  forgot:
    title: Réinitialiser votre mot de passe
    about: Indiquez l’adresse de votre compte, et nous vous enverrons un lien pour choisir un nouveau mot de passe.
    sent: Si un compte utilise cette adresse, un e-mail contenant un lien vient d’y être envoyé.
  reset:
    title: Choisir un nouveau mot de passe
    about: Pour {email}. Votre session sera ouverte ici, et fermée partout ailleurs.
    submit: Définir le mot de passe
  expired:
    title: Ce lien ne fonctionne plus
    cause: Il a expiré, a déjà servi ou a été remplacé par un plus récent.
    remedy: '{again}, ou {login}.'
    again: Demandez un nouveau lien
    login: connectez-vous
  register:
    title: Créer un compte
    submit: Créer mon compte
    sent: Un e-mail vous a été envoyé. Ouvrez son lien pour terminer.
    known: "Vous avez déjà un compte ? {link}."
  confirm:
    title: Confirmer votre adresse
    about: Saisissez le mot de passe que vous avez choisi pour {email}.
    submit: Confirmer et se connecter
    wrong: Ce n’est pas le mot de passe choisi à l’inscription
  account:
    title: Votre compte
    signed_in: Votre session est ouverte avec {email}.
    dashboard: Tableau de bord
    profile: Votre profil, tel que les autres le voient
    details: Vos informations
  password:
    label: Mot de passe
    current: Mot de passe actuel
    new: Nouveau mot de passe
    help: Au moins 8 caractères.
    title: Changer votre mot de passe
    submit: Changer le mot de passe
    wrong: Le mot de passe actuel est incorrect
    changed: Votre mot de passe est changé, et vos autres sessions sont fermées.
  address:
    title: Changer votre adresse
    new: Nouvelle adresse
    stays: Votre adresse reste {email} jusqu’à ce que vous ouvriez le lien envoyé à la nouvelle.
    sent: Un e-mail a été envoyé à la nouvelle adresse. Ouvrez son lien pour terminer.
    confirm: Confirmer votre nouvelle adresse
    instead: Vous vous connecterez avec {email}, et non plus avec {former}.
    submit: Changer l’adresse
    changed: Votre adresse est changée, et vos autres sessions sont fermées.
  members:
    title: Membres
    all: Tous les membres
    unnamed: Membre {id}
    since: Membre depuis
    image: '{field} de {name}'
    denied: Votre compte ne peut pas voir les membres.
  tokens:
    title: Vos jetons d’API
    about: Un jeton permet à un programme d’utiliser l’API de ce site en votre nom.
    name: Nom
    purpose: Ce à quoi sert le jeton.
    scopes: Portées
    no_scopes: Aucune
    expires: Expiration
    never: Jamais
    days: Jours avant expiration
    days_help: Laissez vide pour qu’il n’expire jamais.
    action: Action
    revoke: Révoquer
    revoke_named: Révoquer {name}
    new: Nouveau jeton
    submit: Créer le jeton
    made: Votre nouveau jeton
    copy: "Copiez maintenant le jeton « {name} ». Il ne pourra plus être affiché."
    header: Un programme l’envoie dans l’en-tête {header}.
    back: Retour à vos jetons
  mail:
    confirm_subject: Confirmez votre adresse pour {site}
    confirm: "Pour terminer la création de votre compte sur {site}, ouvrez ce lien :"
    reset_subject: Réinitialisez votre mot de passe pour {site}
    reset: "Pour choisir un nouveau mot de passe pour votre compte sur {site}, ouvrez ce lien :"
    address_subject: Confirmez votre nouvelle adresse pour {site}
    address: "Pour utiliser cette adresse pour votre compte sur {site}, ouvrez ce lien :"
    moved_subject: Votre adresse sur {site} a été changée
    moved: L’adresse de votre compte sur {site} est désormais {email}.
    moved_warning: Si ce changement ne vient pas de vous, prévenez aussitôt le responsable du site.
    taken_subject: Vous avez déjà un compte sur {site}
    taken: Quelqu’un a voulu utiliser cette adresse sur {site}, où elle a déjà un compte. Rien n’a été modifié.
    taken_reset: "Si c’était vous et que vous avez oublié votre mot de passe, réinitialisez-le ici :"
    hours:
      other: Ce lien ne sert qu’une fois, pendant {count} heures. Si vous ne l’avez pas demandé, ignorez cet e-mail.
    minutes:
      one: Ce lien ne sert qu’une fois, pendant {count} minute. Si vous ne l’avez pas demandé, ignorez cet e-mail.
      other: Ce lien ne sert qu’une fois, pendant {count} minutes. Si vous ne l’avez pas demandé, ignorez cet e-mail.
