dashboard:
  shell:
    name: Painel
    skip: Ir para o conteúdo
    menu: Menu
    trail: Trilha de navegação
    help: Ajuda
    view_site: Ver o site
    sign_out: Sair
    saved: Suas alterações foram salvas.
    refused: Sua conta não tem permissão para usar o painel.
    expired: Nada foi alterado, porque este formulário expirou. Envie-o novamente.
  action:
    add: Adicionar
    edit: Editar
    save: Salvar
    cancel: Cancelar
    close: Fechar
    delete: Excluir
    delete_selected: Excluir seleção
  label:
    name: Nome
    handle: Identificador
    status: Estado
    type: Tipo
    added: Criação
    user: Usuário
    settings: Configurações
    category: Categoria
    categories: Categorias
    keys: Campos
    locked: Bloqueado
    owner: Declarado por
  state:
    active: ativo
    unconfirmed: não confirmado
    spam: spam
    suspended: suspenso
    waiting: em espera
    sending: enviando
    sent: enviado
    failed: falhou
    running: em execução
    done: concluída
    public: público
    private: privado
    current: atual
    static: estática
    mixed: mista
    dynamic: dinâmica
    live: ao vivo
    baked: pré-gerado
    "on": ativado
    "off": desativado
    default: padrão
    named: onde um formulário o pedir
  list:
    views: Visualizações desta lista
    filters: Filtros
    select_all: Selecionar tudo nesta página
    none_selected: Nada foi selecionado. Marque algumas linhas primeiro.
    no_match: Nenhum resultado para esta pesquisa. Tente outras palavras ou limpe-a.
    start: Ainda não há nada aqui. Comece com “{action}”.
  language:
    title: Idioma
    current: "Idioma: {name}"
    legend: Meu idioma no painel
    automatic: "Automático: {name}"
    saved: Seu idioma foi salvo.
    unknown: O painel não está disponível neste idioma. Escolha um da lista.
  build:
    failed: A última geração do site falhou em {time}.
    held: Os visitantes veem o site como estava. Nenhuma alteração ou página agendada será publicada até que isso seja corrigido.
    ask: Um administrador pode ver a causa aqui.
    more: 'Erros não exibidos: {number}.'
    built: O site foi gerado pela última vez em {time}.
    next: A próxima geração está prevista para {time}.
  overview:
    title: Visão geral
    description: O que os visitantes enviaram e o que precisa da sua atenção.
    files: Arquivos armazenados
    waiting: E-mails em espera
    failed: E-mails com falha
    bans: Bloqueios em vigor
  entries:
    title: Registros
    spam: Spam
    add: Adicionar registro
    edit: Editar registro
    export: Exportar CSV
    export_matches: Exportar resultados em CSV
    flag: Marcar como spam
    unflag: Não é spam
    delete_spam: Excluir todo o spam
    record: Ficha
    id: Número
    slug: Nome no endereço
    changed: Alteração
    revision: Revisão
    stored_now: O que está salvo agora
    in_spam: "{count} no spam"
    is_spam: Este registro está na fila de spam, por isso o site não o mostra.
    none_yet: Ainda não há registros. O que os visitantes enviarem aparecerá aqui.
    empty: Ainda não há nada aqui. O que os visitantes enviarem aparecerá aqui, e você também pode adicionar um registro.
    empty_spam: Não há spam. Os registros que um filtro apontar ficarão aqui para você conferir.
    no_forms: Este site ainda não tem formulários. Cada arquivo em {folder} aparece aqui, com o que os visitantes enviam.
    undeclared: "Nenhum formulário ou plugin declara mais {handle}, por isso seus registros não são mostrados. Registros armazenados: {count}."
    renamed: Se ele foi renomeado, acrescente {line} ao novo formulário.
    confirm: Excluir este registro e seus arquivos? Não é possível desfazer.
    confirm_selected: Excluir os registros selecionados e seus arquivos? Não é possível desfazer.
    confirm_spam: Excluir todo o spam? Não é possível desfazer.
    added: O registro foi adicionado.
    deleted:
      one: "{count} registro foi excluído."
      other: "{count} registros foram excluídos."
    flagged:
      one: "{count} registro foi marcado como spam."
      other: "{count} registros foram marcados como spam."
    unflagged:
      one: "{count} registro foi retirado do spam."
      other: "{count} registros foram retirados do spam."
    help: Cada formulário e entidade do site tem uma lista aqui. A lista lembra sua pesquisa até que você a limpe, e a exportação contém o que a pesquisa encontra.
    help_more: Os registros na fila de spam são mantidos, mas o site não os mostra e ninguém é avisado.
  files:
    title: Arquivos
    preview: Prévia
    preview_of: Prévia de {name}
    size: Tamanho
    access: Acesso
    stored: Armazenado
    details: Detalhes
    open: Abrir
    upload: Enviar
    to_upload: Arquivos a enviar
    choose: Escolha um arquivo para enviar.
    public: Público
    public_help: Qualquer pessoa que tenha o endereço pode abrir um arquivo público.
    public_at: Público em {link}
    versions: Versões
    version: "Versão {version}: {name}"
    new_version: Uma nova versão
    add_version: Adicionar versão
    restore: Restaurar
    empty: Ainda não há arquivos. Escolha alguns acima e envie-os.
    confirm: Excluir este arquivo com todas as suas versões? Não é possível desfazer.
    confirm_selected: Excluir os arquivos selecionados com todas as suas versões? Não é possível desfazer.
    replaced: A nova versão foi armazenada.
    restored: A versão {version} foi armazenada de novo, como a mais recente.
    uploaded:
      one: "{count} arquivo foi armazenado."
      other: "{count} arquivos foram armazenados."
    deleted:
      one: "{count} arquivo foi excluído."
      other: "{count} arquivos foram excluídos."
    help: Estes são os arquivos que os visitantes ou você enviaram. As imagens que acompanham suas páginas ficam em {folder}, e não aqui.
    help_more: Uma nova versão mantém as anteriores. Um arquivo que pertence a um registro é excluído com ele.
  users:
    title: Usuários
    add: Adicionar um usuário
    address: Endereço
    email: E-mail
    password: Senha
    password_keep: Deixe em branco para manter a atual. Uma nova senha encerra todas as sessões do usuário.
    password_later: Deixe em branco, e o usuário poderá escolher uma em “Esqueceu sua senha?”.
    admin: Administrador
    admin_help: Pode ver e fazer tudo.
    empty: Ainda não há usuários. Adicione um para cada pessoa que deve poder entrar.
    confirm: Excluir {email}, com seus atributos e arquivos? Não é possível desfazer.
    confirm_selected: Excluir os usuários selecionados, com seus atributos e arquivos? Não é possível desfazer.
    saved: A conta {email} foi salva.
    deleted:
      one: "{count} usuário foi excluído."
      other: "{count} usuários foram excluídos."
    help: Só um usuário ativo pode entrar. Suspendê-lo encerra todas as suas sessões. O último administrador ativo não pode ser rebaixado, suspenso nem excluído.
  groups:
    title: Grupos
    group: Grupo
    add: Adicionar um grupo
    permissions: Permissões
    handle_help: O que as páginas indicam em “access”. Não pode ser alterado depois.
    users:
      one: "{count} usuário"
      other: "{count} usuários"
    empty: Ainda não há grupos. Adicione um para dar as mesmas permissões a vários usuários.
    confirm: Excluir este grupo? Os usuários permanecem e perdem o que ele lhes permitia.
    confirm_selected: Excluir os grupos selecionados? Os usuários permanecem e perdem o que esses grupos lhes permitiam.
    saved: O grupo {name} foi salvo.
    deleted:
      one: "{count} grupo foi excluído."
      other: "{count} grupos foram excluídos."
    help: Uma página pode exigir um grupo ou uma permissão, como em {example}. Coloque um usuário em um grupo na página dele. Todos os que entraram fazem parte de {members}.
  permission:
    dashboard: Usar o painel
    edit_content: Editar páginas e áreas
    pick_files: Escolher arquivos privados em formulários
    personal_tokens: Criar tokens pessoais de API, com qualquer escopo
  api:
    title: Clientes de API
    client: Cliente de API
    add: Adicionar um cliente
    submit: Adicionar o cliente
    name_help: O programa que vai usá-lo.
    id: Identificador do cliente
    secret: Segredo do cliente
    scopes: Escopos
    no_scopes: Nenhum
    endpoint: Endereço dos tokens
    copy: Copie o segredo agora. Ele não poderá ser mostrado de novo.
    back: Voltar aos clientes
    revoke: Revogar seleção
    empty: Ainda não há clientes. Adicione um para cada programa que deve chamar a API deste site.
    confirm: Os programas que os usam perdem o acesso imediatamente. Não é possível desfazer.
    revoked:
      one: "{count} cliente foi revogado."
      other: "{count} clientes foram revogados."
    help: Um cliente é um programa que chama a API deste site em nome próprio. Ele troca seu identificador e seu segredo por um token de curta duração, que abre as rotas que pedem seus escopos.
    help_more: Um token pessoal age como o usuário que o criou. Nos dois casos, a revogação é imediata.
  tokens:
    title: Tokens pessoais
    expires: Expira
    never: Nunca
    empty: Ainda não há tokens pessoais. Os usuários com permissão os criam na página da sua conta.
    revoked:
      one: "{count} token foi revogado."
      other: "{count} tokens foram revogados."
  plugins:
    title: Plugins
    description: Do que este site é feito, com versões e configurações.
    added: Adicionados a este site
    built_in: Integrados
    from: Do plugin {plugin}
    help: As configurações salvas valem imediatamente. Os plugins são adicionados e removidos nos arquivos do site, e atualizados quando o servidor carrega uma nova compilação.
  settings:
    of: Configurações de {name}
    secret: O valor salvo não é mostrado. Deixe em branco para mantê-lo.
    saved: As configurações foram salvas.
  spam:
    title: Captcha e spam
    description: Como os formulários distinguem pessoas de robôs.
    captchas: Captchas
    checks: Filtros de spam
    no_captcha: Este site não tem captcha. Para ter um, ative o plugin integrado {plugin} em {file}.
    no_check: Nenhum plugin oferece um filtro de spam.
    turn_on: Ativar
    turn_off: Desativar
    turn_on_named: Ativar {name}
    turn_off_named: Desativar {name}
    is_on: O filtro {name} está ativado.
    is_off: O filtro {name} está desativado.
    help: Um envio que falha no captcha é recusado. Um envio apontado por um filtro fica na fila de spam do seu formulário.
    help_more: "Os formulários são pré-gerados com o captcha, por isso o padrão é escolhido nos arquivos do site: {key} em {file}."
  attributes:
    title: Atributos
    description: Os campos que páginas, arquivos, usuários e registros têm.
    sets: Conjuntos
    sets_description: Campos que ficam juntos.
    types: Tipos
    types_description: Os tipos de valor que um campo pode conter.
    locked: Sim
    unlocked: Não
    any: todas
    empty: Nenhum foi declarado ainda. A ajuda desta página diz onde declará-los.
    help: Campos e conjuntos são declarados em {file}, no arquivo de um formulário ou por um plugin, e os tipos por um plugin. A compilação verifica as páginas com base neles, por isso é lá que são alterados.
  outbox:
    title: Caixa de saída
    mail: E-mails
    subject: Assunto
    to: Para
    delivery: Entrega
    written: Criação
    attempts:
      one: "{count} tentativa"
      other: "{count} tentativas"
    next: próxima em {time}
    retry: Tentar de novo
    empty: Não há e-mails, então não há nada a fazer. Cada e-mail que o site enviar aparecerá aqui.
    confirm: Excluir os e-mails selecionados? Os que não foram enviados nunca serão.
    retried:
      one: "{count} e-mail será reenviado."
      other: "{count} e-mails serão reenviados."
    deleted:
      one: "{count} e-mail foi excluído."
      other: "{count} e-mails foram excluídos."
    help: Os e-mails esperam aqui até que o servidor de e-mail os aceite, e são reenviados em caso de falha. O servidor é definido em {file}.
  jobs:
    title: Tarefas
    description: O que o servidor faz em horários fixos e como foi da última vez.
    run: Executar agora
    run_named: "Executar agora: {name}"
    not_run: Ainda não executada
    last: Última execução em {time}
    last_result: "Última execução em {time}: {result}"
    next: Próxima execução em {time}
    empty: Nenhum plugin deste site tem tarefas. Adicione um que tenha, e elas aparecerão aqui.
    started: A tarefa {name} foi iniciada.
    running: A tarefa {name} já está em execução.
    help: Estas tarefas vêm dos plugins, e seus horários seguem o fuso do site. Uma tarefa nunca é executada duas vezes ao mesmo tempo, não importa quantos servidores haja.
  bans:
    title: Bloqueios
    ban: Bloqueio
    add: Bloquear um endereço
    submit: Bloquear
    address: Endereço
    address_help: Um endereço IP ou uma faixa como {example}.
    hours: Horas
    hours_help: Quanto tempo dura o bloqueio. Deixe em branco para que seja permanente.
    reason: Motivo
    reason_help: Uma nota para você. O visitante não a vê.
    since: Desde
    until: Até
    for_good: Permanente
    lift: Desbloquear seleção
    empty: Ninguém está bloqueado. Se um visitante abusar do site, bloqueie o endereço dele.
    invalid: O endereço deve ser um endereço IP ou uma faixa
    own: O endereço inclui o seu, {address}, e deixaria você sem acesso
    saved: "{address} foi bloqueado."
    lifted:
      one: "{count} bloqueio foi retirado."
      other: "{count} bloqueios foram retirados."
    help: O servidor recusa toda solicitação de um endereço bloqueado. Muitas pessoas podem compartilhar um endereço, então prefira um bloqueio temporário.
  caching:
    title: Cache de páginas
    description: Quais páginas são pré-geradas, quais o servidor gera e por quê.
    page: Título
    path: Caminho
    why: Motivo
    source: Origem
    single: Uma página avulsa
    generated: Gerada por um plugin
    lifetime: Validade
    seconds: "{count} s"
    no_lifetime: Nenhuma, então um cache compartilhado pergunta a cada vez
    blocks: Blocos
    open: Abrir a página
    empty: Ainda não há páginas geradas. Compile o site, e elas aparecerão aqui.
    help: Uma página estática é um arquivo pré-gerado completo. Uma mista é um arquivo com lacunas, que o servidor preenche. Uma dinâmica é gerada a cada solicitação.
    help_more: Para alterar uma página, edite o arquivo dela e compile o site de novo.
    cause:
      fixed: não lê nada ao vivo
      holes: é um arquivo com lacunas, que o servidor preenche
      rule: é pré-gerado, com as exceções da sua regra de cache ({detail})
      visit: lê dados da visita ({detail})
      stored: lê dados armazenados ({detail})
      secret: lê um segredo ({detail})
      uncached: tem a configuração {detail}
      manual: o site só pré-gera as páginas que pedem isso, e esta não pede
      restricted: tem acesso restrito ({detail})
      answer: sua ação responde com mais do que cabe em um arquivo
      handover: passa a vez a uma página com blocos ao vivo
      page: está em uma página dinâmica
      unbuilt: é gerada a cada solicitação e não tem arquivo pré-gerado
  caches:
    title: Caches
    description: O que o servidor guarda para não ter de gerar de novo.
    clear: Limpar os caches
    cleared: Os caches foram limpos.
    blocks: Blocos ao vivo
    blocks_text: O resultado deles é mantido até que mude o que leem ou acabe sua validade. Após a limpeza, são gerados de novo.
    pools: Depósitos
    pools_text: Os plugins guardam valores aqui, como respostas de outros serviços. Após a limpeza, eles os buscam de novo.
    pages: Páginas pré-geradas
    pages_text: Estas não são limpas. Mudam com a próxima compilação.
    help: A limpeza não apaga nenhum dado e alcança todos os servidores do site. As páginas podem ficar mais lentas até os caches se encherem de novo.
  rich_text:
    toolbar: Formatação
    bold: Negrito
    italic: Itálico
    heading: Título
    subheading: Subtítulo
    bullets: Lista com marcadores
    numbers: Lista numerada
    quote: Citação
    link: Link
    source: Editar o HTML
    address: Endereço do link
    apply: Aplicar
    unlink: Remover o link
    bad_address: Informe um endereço da web, um endereço de e-mail ou um caminho que comece com uma barra.
    kept: Esta parte é mantida como está. Para alterá-la, edite o HTML.
  builtin:
    accounts:
      name: Contas
      description: Entrada, redefinição de senha, cadastro e perfis.
    altcha:
      description: Um captcha hospedado no próprio site, que faz o navegador do visitante trabalhar por um instante.
    atom_feed:
      name: Feed Atom
      description: Um feed das páginas datadas mais recentes.
    attributes:
      name: Atributos
      description: Os tipos de atributo padrão, para cabeçalhos de página, opções de bloco e campos de formulário.
    content_blocks:
      name: Blocos de conteúdo
      description: Notas, imagens, os atributos de uma página e uma página dentro de outra.
    dashboard:
      name: Painel
      description: Gerencia em um navegador o que o site armazena.
    data_pages:
      name: Páginas de dados
      description: Uma página para cada linha de um arquivo de dados.
    docs_theme:
      name: Tema de documentação
      description: Os menus e links do tema para documentação.
    editor:
      name: Editor
      description: Edita as páginas do site pelo painel.
    entries:
      name: Registros
      description: O tipo de atributo que aponta para registros armazenados.
    files:
      name: Arquivos
      description: Permite que um formulário ofereça as imagens já armazenadas.
    forms:
      name: Formulários
      description: Formulários pré-gerados que funcionam sem JavaScript e guardam os envios como registros.
    languages:
      name: Idiomas
      description: O seletor de idioma e os links que indicam as traduções aos buscadores.
    lists:
      name: Listas
      description: Listas com ordenação e pesquisa, e um bloco que mostra registros armazenados.
    markdown_extras:
      name: Extras de Markdown
      description: Notas, seções recolhíveis, abas, títulos e linhas marcadas para código, fórmulas e diagramas.
    navigation:
      name: Navegação
      description: Listas, menus e trilhas, e os índices de pastas, etiquetas e tópicos.
    search:
      name: Pesquisa
      description: Uma caixa de pesquisa e uma página de resultados.
    sitemap:
      name: Mapa do site
      description: Os arquivos que indicam as páginas do site aos buscadores.
    system:
      name: Sistema
      description: O layout e as páginas de erro de um site cujo tema não os traz.
