lists:
  list: Lista
  search: Pesquisar
  search_in: "Pesquisar: {name}"
  search_here: Pesquisar nesta lista
  keywords: Palavras-chave
  reset: Limpar
  show: Mostrar
  per_page: "{count} por página"
  range: "{first}–{last} de {total}"
  empty: Ainda não há nada aqui.
  no_match: Nenhum resultado para esta pesquisa.
  unavailable: Não é possível mostrar esta lista agora.
  back: Voltar à lista
  id: Número
  added: Criação
  changed: Alteração
