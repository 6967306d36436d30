altcha:
  label: Roboter-Prüfung
  needs_script: Dieses Formular braucht JavaScript, um zu prüfen, dass Sie kein Roboter sind.
  difficulty: Schwierigkeit
  difficulty_help: So viele Schlüssel muss ein Browser höchstens probieren.
