forms:
  not_sent: "Le formulaire n’a pas été envoyé :"
  thanks: Merci
  back: "Retour à « {title} »"
  honeypot: Laissez ce champ vide
  files_now: "Actuellement : {files}"
  remove: Retirer
  choose_again: Veuillez choisir à nouveau le fichier.
  new_entry: "Une nouvelle entrée dans « {form} », sur {site} :"
  honeypot_check: Pot de miel
