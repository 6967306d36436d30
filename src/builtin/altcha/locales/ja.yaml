altcha:
  label: ロボット確認
  needs_script: ロボットでないことを確認するため、このフォームには JavaScript が必要です。
  difficulty: 難易度
  difficulty_help: ブラウザーが試すキーの最大数です。
