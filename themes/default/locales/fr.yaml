theme:
  skip: Aller au contenu
  menu: Site
  account: Compte
  sidebar: Barre latérale
  section: Dans cette rubrique
