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
  language: Idioma
errors:
  '400':
    title: Pedido inválido
  '401':
    title: É preciso entrar
  '403':
    title: Acesso negado
  '404':
    title: Página não encontrada
    text: Não há nenhuma página neste endereço. Ela pode ter mudado de lugar, ou o link pode ter um erro de digitação.
    short: Não há nenhuma página neste endereço. {link}.
  '405':
    title: Método não permitido
  '409':
    title: Conflito
  '413':
    title: Envio grande demais
  '422':
    title: Dados inválidos
  '429':
    title: Pedidos demais
  '500':
    title: Algo deu errado
    text: A falha é nossa. Tente de novo daqui a pouco.
  status: Erro {status}
  refused: Não conseguimos fazer o que você pediu.
  home: Ir para a página inicial
  moved: 'Esta página mudou de endereço: {link}'
  not_found: Não encontrado
  nothing: Não há nada neste endereço.
  bad_address: Este endereço não é válido.
  method: Este endereço não aceita {method}.
  failed: Não foi possível exibir a página. Tente de novo mais tarde.
  unavailable: O site não consegue fazer isso agora. Tente de novo daqui a pouco.
  cross_site: Isto foi enviado de outro site. Abra a página neste site e envie de novo.
  too_fast: Houve envios demais do seu endereço. Aguarde {seconds} s, volte e envie de novo.
  too_slow: O envio demorou demais. Envie de novo.
  banned: O seu endereço está bloqueado neste site.
  denied: A sua conta não tem acesso a isto.
  signed_out: Isto não foi salvo, porque a sua sessão terminou.
  page_gone: Isto não foi salvo, porque a página não existe mais.
  body:
    broken_off: O envio foi interrompido. Envie de novo.
    malformed: O formulário chegou incompleto ou danificado. Envie de novo.
    fieldBytes: Os campos passam de {most}. Envie menos texto.
    fields: Há mais de {most} campos. Envie menos.
    files: Há mais de {most} arquivos. Envie menos.
    fileBytes: Um arquivo passa de {most}. Envie um menor.
    depth: Os campos têm mais de {most} níveis. Envie um formulário mais simples.
  typed:
    title: O que você digitou
    sign_in: '{link} e depois volte para esta.'
    sign_in_link: Entre de novo em outra aba
    again: Enviar de novo
    back: O seu navegador ainda tem o formulário inteiro. Volte para encontrá-lo como o deixou.
  proxy:
    unavailable:
      title: Esta página está indisponível no momento
      text: Tente de novo daqui a pouco.
    unsent:
      title: O site não consegue receber este formulário agora
      text: O seu navegador ainda tem o que você digitou. Aguarde e recarregue esta página para enviar de novo, ou volte para copiar.
    too_large:
      title: Isto é grande demais para enviar
      text: O seu navegador ainda tem o que você digitou. Volte e envie com arquivos menores.
pagination:
  label: Páginas desta lista
footnotes:
  title: Notas
  back: Voltar à referência {number}
site:
  untitled: Meu site
