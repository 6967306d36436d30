files:
  pick: または保存済みの画像を選ぶ
