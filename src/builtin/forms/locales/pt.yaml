forms:
  not_sent: 'O formulário não foi enviado:'
  thanks: Obrigado
  back: Voltar para “{title}”
  honeypot: Deixe este campo vazio
  files_now: 'Atualmente: {files}'
  remove: Remover
  choose_again: Escolha o arquivo de novo.
  new_entry: 'Um novo registro em “{form}”, em {site}:'
  honeypot_check: Campo armadilha
