files:
  pick: O elija una imagen guardada
