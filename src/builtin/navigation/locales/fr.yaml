navigation:
  pages: Pages
  more: Plus…
  breadcrumbs: Fil d’Ariane
  neighbours: Page précédente et suivante
  previous: Précédent
  next: Suivant
  outline: Sur cette page
  latest: Dernières publications
  tags: Mots-clés
  topics: Sujets
