markdown:
  note: Nota
  info: Informação
  tip: Dica
  success: Sucesso
  important: Importante
  warning: Aviso
  caution: Cuidado
  danger: Perigo
  details: Detalhes
  copy: Copiar
  copied: Copiado
  not_copied: Não copiado
  diagram_source: Este é o código de um diagrama. Para desenhá-lo, o site precisa de {command}.
