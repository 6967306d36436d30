files:
  pick: Ou choisissez une image enregistrée
