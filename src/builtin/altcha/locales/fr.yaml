altcha:
  label: Vérification anti-robot
  needs_script: Ce formulaire a besoin de JavaScript pour vérifier que vous n’êtes pas un robot.
  difficulty: Difficulté
  difficulty_help: Le nombre maximal de clés qu’un navigateur doit essayer.
