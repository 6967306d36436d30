accounts:
  logout: Sair
  send_link: Enviar um link
  no_url: Este site ainda não consegue enviar links por e-mail. Avise o responsável
  throttled:
    one: Tentativas demais. Tente de novo em {count} minuto
    other: Tentativas demais. Tente de novo em {count} minutos
  login:
    title: Entrar
    submit: Entrar
    wrong: O endereço ou a senha estão incorretos
    wrong_or_unconfirmed: O endereço ou a senha estão incorretos, ou o endereço ainda não foi confirmado
    already: 'Você entrou como {email}. {link} ou entre com outra conta:'
    already_link: Saia
    forgot: Esqueceu a senha?
    new: Primeira vez aqui? {link}.
  forgot:
    title: Redefinir a senha
    about: Informe o endereço da sua conta, e enviaremos um link para escolher uma nova senha.
    sent: Se este endereço tiver uma conta, um e-mail com um link está a caminho.
  reset:
    title: Escolher uma nova senha
    about: Para {email}. A sua sessão será iniciada aqui e encerrada nos outros lugares.
    submit: Definir a senha
  expired:
    title: Este link não funciona mais
    cause: Ele expirou, já foi usado ou foi substituído por um mais recente.
    remedy: '{again} ou {login}.'
    again: Peça um novo link
    login: entre
  register:
    title: Criar uma conta
    submit: Criar a minha conta
    sent: Enviamos um e-mail para você. Abra o link dele para concluir.
    known: Já tem uma conta? {link}.
  confirm:
    title: Confirmar o seu endereço
    about: Digite a senha que você escolheu para {email}.
    submit: Confirmar e entrar
    wrong: Esta não é a senha usada no cadastro
  account:
    title: A sua conta
    signed_in: Você entrou como {email}.
    dashboard: Painel
    profile: O seu perfil, como os outros o veem
    details: Os seus dados
  password:
    label: Senha
    current: Senha atual
    new: Nova senha
    help: Pelo menos 8 caracteres.
    title: Alterar a sua senha
    submit: Alterar a senha
    wrong: A senha atual está incorreta
    changed: A sua senha foi alterada, e as outras sessões foram encerradas.
  address:
    title: Alterar o seu endereço
    new: Novo endereço
    stays: O seu endereço continua {email} até você abrir o link que enviarmos ao novo.
    sent: Enviamos um e-mail ao novo endereço. Abra o link dele para concluir.
    confirm: Confirmar o seu novo endereço
    instead: Você vai entrar como {email}, e não mais como {former}.
    submit: Alterar o endereço
    changed: O seu endereço foi alterado, e as outras sessões foram encerradas.
  members:
    title: Membros
    all: Todos os membros
    unnamed: Membro {id}
    since: Membro desde
    image: '{field} de {name}'
    denied: A sua conta não pode ver os membros.
  tokens:
    title: Os seus tokens de API
    about: Um token permite que um programa use a API deste site em seu nome.
    name: Nome
    purpose: Para que serve o token.
    scopes: Escopos
    no_scopes: Nenhum
    expires: Expira
    never: Nunca
    days: Dias até expirar
    days_help: Deixe vazio para nunca expirar.
    action: Ação
    revoke: Revogar
    revoke_named: Revogar {name}
    new: Novo token
    submit: Criar o token
    made: O seu novo token
    copy: Copie agora o token “{name}”. Ele não poderá ser exibido de novo.
    header: Um programa o envia no cabeçalho {header}.
    back: Voltar aos seus tokens
  mail:
    confirm_subject: Confirme o seu endereço para {site}
    confirm: 'Para concluir a criação da sua conta em {site}, abra este link:'
    reset_subject: Redefina a sua senha de {site}
    reset: 'Para escolher uma nova senha para a sua conta em {site}, abra este link:'
    address_subject: Confirme o seu novo endereço para {site}
    address: 'Para usar este endereço na sua conta em {site}, abra este link:'
    moved_subject: O seu endereço em {site} foi alterado
    moved: O endereço da sua conta em {site} agora é {email}.
    moved_warning: Se não foi você, avise já o responsável pelo site.
    taken_subject: Você já tem uma conta em {site}
    taken: Alguém tentou usar este endereço em {site}, onde ele já tem uma conta. Nada foi alterado.
    taken_reset: 'Se foi você e esqueceu a senha, redefina-a aqui:'
    hours:
      other: O link funciona uma vez, por {count} horas. Se você não o pediu, ignore este e-mail.
    minutes:
      one: O link funciona uma vez, por {count} minuto. Se você não o pediu, ignore este e-mail.
      other: O link funciona uma vez, por {count} minutos. Se você não o pediu, ignore este e-mail.
