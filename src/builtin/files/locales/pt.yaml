files:
  pick: Ou escolha uma imagem salva
