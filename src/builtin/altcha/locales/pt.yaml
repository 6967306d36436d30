altcha:
  label: Verificação antirrobô
  needs_script: Este formulário precisa de JavaScript para verificar que você não é um robô.
  difficulty: Dificuldade
  difficulty_help: O máximo de chaves que um navegador precisa testar.
