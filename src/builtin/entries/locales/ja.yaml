entries:
  type: エントリー
  invalid: 「{field}」には {entity} のエントリーの ID またはスラッグを入力してください
  several: 「{field}」はエントリーを 1 つだけ選んでください
  unlisted: または一覧にないものの ID
  unavailable: 選択肢を読み込めませんでした。
