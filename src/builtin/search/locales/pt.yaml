search:
  title: Pesquisa
  label: Pesquisar neste site
  button: Pesquisar
  pages: Páginas
  found:
    0: Nenhuma página encontrada.
    one: "{count} página encontrada."
    other: "{count} páginas encontradas."
  found_for:
    0: Nenhuma página encontrada para “{keywords}”.
    one: "{count} página encontrada para “{keywords}”."
    other: "{count} páginas encontradas para “{keywords}”."
  total: "Páginas encontradas: {total}"
  at_most: "Páginas encontradas: no máximo {total}"
  more: Mais resultados
  close: Fechar
  failed: Não foi possível carregar a pesquisa. Verifique a sua conexão e tente novamente.
  needs_script: A pesquisa precisa de JavaScript.
