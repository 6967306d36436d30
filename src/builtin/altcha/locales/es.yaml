altcha:
  label: Comprobación antirrobots
  needs_script: Este formulario necesita JavaScript para comprobar que no es un robot.
  difficulty: Dificultad
  difficulty_help: El máximo de claves que debe probar un navegador.
