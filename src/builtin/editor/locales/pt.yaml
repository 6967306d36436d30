editor:
  title: Conteúdo
  unavailable: As páginas podem ser editadas aqui quando o site é executado junto das suas fontes. Inicie-o com {command}.
  help:
    files: Cada página é um arquivo. Uma área é um texto comum a muitas páginas, como um rodapé. Tudo o que é salvo fica no histórico, onde pode ser desfeito.
    markdown: "O texto é Markdown: **negrito**, *itálico* e ## no início de um título. Solte uma foto no texto para adicioná-la."
  states:
    new: Ainda não salva
    published: Publicada
    draft: Rascunho
    scheduled: Agendada
    expired: Expirada
    faulty: Tem um erro
    area: Área
    restricted: Restrita
  browse:
    views: Tipos de conteúdo
    tabs:
      pages: Páginas
      draft: Rascunhos
      scheduled: Agendadas
      expired: Expiradas
      area: Áreas
      faulty: Com erros
    top: Todo o conteúdo
    keywords: Título ou palavras do texto
    search: Pesquisar
    no_match: Nada corresponde a esta pesquisa.
    empty: Ainda não há nada aqui.
    count:
      one: "{count} página"
      other: "{count} páginas"
  add:
    page: Adicionar uma página
    area: Adicionar uma área
    new_page: Nova página
    new_area: Nova área
    area_name: Nome
    area_help: O nome pelo qual o tema a pede, como footer ou sidebar.
    folder: Pasta
    folder_help: Escolha uma, indique uma nova ou deixe em branco para a raiz do site.
    submit: Começar a escrever
  edit:
    view: Ver a página
    write: Escrever
    text: Texto
    whole: O arquivo inteiro
    details: Detalhes
    more: Mais configurações
    as_text: Editar o arquivo inteiro
    as_form: Editar em um formulário
    nested: "Para alterar isto, edite o arquivo inteiro: {keys}."
  fields:
    title: Título
    description: Descrição
    date: Data
    expires: Publicada até
    tags: Etiquetas
    slug: Nome no endereço
    slug_help: Se ficar em branco, é usado o nome do arquivo.
    aliases: Endereços anteriores
    layout: Layout
    order: Posição nos menus
    access: Visível apenas para estes grupos
    commas: Separe com vírgulas.
    lines: Escreva um item em cada linha.
  tools:
    label: Formatação
    heading: Título
    bold: Negrito
    italic: Itálico
    code: Código
    quote: Citação
    bullets: Lista
    numbers: Lista numerada
    link: Adicionar um link
    image: Adicionar uma imagem
    block: Adicionar um bloco
  blocks:
    insert: Inserir
    required: É preciso um valor.
    names:
      note: Nota em uma caixa
      details: Texto recolhível
      image: Imagem com legenda
      gallery: Galeria
      page_list: Lista de páginas
      toc: Sumário
      nav: Menu de páginas
      next_previous: Página seguinte e anterior
      tags: Etiquetas
      include: Texto de outra página
      form: Formulário
      search: Caixa de pesquisa
  links:
    label: Procure uma página ou cole um endereço
  image:
    choose: Enviar uma imagem
    uploading: A imagem está sendo enviada…
    kinds: Escolha uma imagem JPEG, PNG, GIF, WebP ou AVIF.
  preview:
    title: Pré-visualização
    refresh: Atualizar a pré-visualização
    failed: Este texto ainda não pode ser mostrado.
  publish:
    save: Salvar
    save_live: Salvar e publicar
    draft: Salvar como rascunho
    withdraw: Voltar a rascunho
    now: Publicar agora
    later: Publicar depois…
    schedule: Agendar
    at: Publicar em
    zone: O horário é o de {zone}.
    past: Escolha um momento futuro.
  saved:
    published: A alteração foi salva e está no ar.
    draft: A página foi salva como rascunho. Os visitantes não a veem.
    scheduled: A página foi salva e aparecerá em {time}.
    expired: A página foi salva. Como expirou, os visitantes não a veem.
    deleted: O arquivo foi excluído. O histórico pode recuperá-lo.
    unchanged: Tudo já está salvo.
    building: A alteração foi salva e irá ao ar quando o site for gerado.
    blocked: A alteração foi salva, mas um erro em outro lugar impede que o site seja gerado. Ela irá ao ar quando ele for corrigido.
    uncommitted: Não foi possível registrar a alteração no git. O log do servidor diz o motivo.
  unsaved:
    mark: Alterações não salvas
    offline: Não foi possível contatar o servidor. Este navegador guarda o seu texto, então tente de novo em instantes.
    signed_out: A sua sessão terminou. Este navegador guarda o seu texto. {link} e depois tente de novo aqui.
    sign_in: Entre novamente em uma nova aba
    restored: As suas alterações não salvas foram recuperadas.
    discard: Descartá-las
  problem:
    heading: "Nada foi salvo. O seu texto continua aqui, e é preciso corrigir isto:"
    field: "{field}: {message}"
    line: "Linha {line}: {message}"
  refused:
    script: Só um administrador pode adicionar {markup}, porque isso poderia executar um script.
    access: Só um administrador pode fazer isto, porque mudaria quem pode ver uma página.
    stored: "Só quem pode usar o painel inteiro pode adicionar {block}, porque isso mostra os dados guardados pelo site."
    elsewhere: Isto causaria um erro em outro arquivo. Fale com um administrador.
    unwritable: Este valor não pode ser alterado sozinho. Edite o arquivo inteiro.
    disk: O servidor não conseguiu gravar o arquivo ({code}). Tente de novo ou avise quem o administra.
    name: Este nome não pode ser usado aqui. Escolha um que comece com uma letra ou um algarismo, em uma pasta a que você tenha acesso.
    reserved: O endereço {path} pertence a uma função do site, como o login. Escolha outro nome ou outro endereço.
    taken: Já existe um arquivo {file}.
    overtaken: Outra pessoa acabou de alterar o arquivo, por isso nada foi feito. Confira-o e tente de novo.
    closed: Nada foi salvo, porque este arquivo não pode ser editado aqui. Copie o seu texto para guardá-lo.
  conflict:
    title: Outra pessoa alterou este arquivo, por isso nada foi salvo ainda
    merged: O formulário abaixo junta as alterações dela e as suas. Confira-o e salve de novo.
    clashes: Vocês alteraram as mesmas palavras. O texto abaixo tem as duas redações, e os campos têm a sua. Mantenha o que quiser e salve de novo.
    deleted: Ele foi excluído ou movido. Salvar de novo o recria aqui com o seu texto.
    theirs: A outra versão
    mine: A sua versão
    whole: Mostrar as duas versões completas
  translations:
    title: Traduções
    missing: Em falta
    add: Traduzir
    open: Editar
  move:
    link: Mover
    title: Mover {file}
    to: Nova pasta e nome
    help: O endereço antigo levará ao novo.
  delete:
    link: Excluir
    title: Excluir {file}
    note: Os visitantes deixarão de vê-lo. Você pode recuperá-lo no histórico.
  history:
    link: Histórico
    of: Histórico de {file}
    back: Editar
    empty: Nada foi salvo aqui ainda.
    older: Alterações mais antigas
    before: Antes
    after: Depois
    undo: Desfazer esta alteração
    undone: O arquivo está como antes desta alteração.
    drops_later: Há alterações posteriores que dependem desta e serão desfeitas com ela. Elas continuam no histórico.
    did:
      add: Adicionou {file}
      edit: Editou {file}
      move: Moveu {from} para {file}
      delete: Excluiu {file}
      undo: Desfez uma alteração em {file}
