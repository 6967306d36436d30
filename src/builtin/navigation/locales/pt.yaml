navigation:
  pages: Páginas
  more: Mais…
  breadcrumbs: Caminho de navegação
  neighbours: Anterior e seguinte
  previous: Anterior
  next: Seguinte
  outline: Nesta página
  latest: Mais recentes
  tags: Etiquetas
  topics: Temas
