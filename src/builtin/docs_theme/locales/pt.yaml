docs:
  skip: Pular para o conteúdo
  menu: Menu
  site: Site
  pages: Documentação
  all_pages: Todas as páginas…
  outline: Nesta página
  section: Nesta seção
  pager: Páginas anterior e seguinte
  previous: Anterior
  next: Próxima
  anchor: Link para “{title}”
  edit: Editar esta página
  updated: Atualizado em {date}
  dark: Cores escuras
