validation:
  reason: '{field} {reason}'
  required: O campo “{field}” é obrigatório
  nul: O campo “{field}” não pode conter o caractere NUL
  no_page: O campo “{field}” deve ser o caminho de uma página publicada deste site
  date: O campo “{field}” não é uma data. Escreva 2024-03-05, ou 2024-03-05 09:30 com a hora.
  date_impossible: O campo “{field}” indica um dia ou uma hora que não existe. Escreva 2024-03-05, ou 2024-03-05 09:30 com a hora.
  date_ambiguous: 'O campo “{field}” é ambíguo: o dia e o mês podem estar trocados. Escreva {first} ou {second}.'
  date_zone: O campo “{field}” termina com um nome que pode indicar vários fusos. Use uma diferença horária, como +01:00.
  no_entry: O campo “{field}” deve ser um registro existente, e “{name}” não existe em {entity}
  taken: A opção de “{field}” já está ocupada. Escolha outra.
  stale: Outra pessoa alterou este registro nesse meio-tempo. Carregue-o de novo e depois faça as suas alterações.
  held: Não é possível excluir “{entry}” enquanto constar em “{field}” de {holders}. Altere ou exclua antes esses registros.
  held_by_more: Não é possível excluir “{entry}” enquanto constar em “{field}” de {holders} e mais {more}. Altere ou exclua antes esses registros.
uploads:
  missing: '{field}: envie um arquivo'
  not_offered: '{field}: envie um arquivo ou escolha um dos oferecidos'
  not_found: '{field}: o arquivo não foi encontrado'
  empty: '{field}: o arquivo está vazio'
  damaged: '{field}: o arquivo está danificado ou não é uma imagem legível'
  pixels: '{field}: a imagem pode ter no máximo {most} pixels. Envie uma cópia menor'
  forbidden: '{field}: você não tem permissão para adicionar este arquivo'
  kind: '{field}: só são aceitos estes tipos de arquivo: {kinds}'
  content: '{field}: só são aceitos estes tipos de arquivo: {kinds}. O conteúdo não corresponde ao nome'
  type: '{field}: o tipo de arquivo {type} não é aceito'
  other_kind: '{field}: o arquivo deve ser do mesmo tipo que o do registro'
  deleted: O arquivo escolhido foi excluído. Escolha outro.
  in_use: “{name}” está em um registro. Remova-o antes de lá
users:
  name: Nome
  email: E-mail
  admin: Administrador
  groups: Grupos
  status: Situação
  taken: Outra conta usa este endereço
  no_address: O e-mail deve ser um endereço como nome@example.org
  password_length: A senha deve ter de {least} a {most} caracteres
  last_admin: '{email} é o último administrador ativo. Nomeie outro antes'
  group_handle: O identificador aceita até 64 letras minúsculas, algarismos, _ e -, e começa por uma letra
  group_taken: O identificador “{handle}” pertence a outro grupo
  group_reserved: O identificador “{handle}” já tem um significado em “access”. Escolha outro
  group_name: O nome deve ter uma linha de no máximo 100 caracteres
  token_name: Dê um nome de uma linha e no máximo {most} caracteres.
  token_lifetime: A validade deve ser maior que zero e menor que 300 anos.
forms:
  send: Enviar
  save: Salvar
  received: Recebemos o que você enviou.
  saved: As suas alterações foram salvas.
  not_saved: Não conseguimos salvar. Envie de novo daqui a pouco.
  gone: Este formulário não está mais na página. Copie o que escreveu e carregue a página de novo.
  changed: 'Este formulário mudou e não pede mais “{label}”. Ao enviar de novo, ficará de fora o que você informou ali: {text}'
  conflict: Alguém alterou este registro depois que você o abriu. Enviar de novo substitui essas alterações
  deleted: Alguém excluiu este registro depois que você o abriu
  robot: Conclua a verificação de que você não é um robô
