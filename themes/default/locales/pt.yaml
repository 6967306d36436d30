theme:
  skip: Ir para o conteúdo
  menu: Site
  account: Conta
  sidebar: Barra lateral
  section: Nesta seção
