docs:
  skip: Aller au contenu
  menu: Menu
  site: Site
  pages: Documentation
  all_pages: Toutes les pages…
  outline: Sur cette page
  section: Dans cette section
  pager: Pages précédente et suivante
  previous: Précédent
  next: Suivant
  anchor: Lien vers « {title} »
  edit: Modifier cette page
  updated: Mis à jour le {date}
  dark: Couleurs sombres
