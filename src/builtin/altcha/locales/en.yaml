altcha:
  label: Robot check
  needs_script: This form needs JavaScript, to check that you are not a robot.
  difficulty: Difficulty
  difficulty_help: The most keys that a browser has to try.
