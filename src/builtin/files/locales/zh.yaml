files:
  pick: 或选择已保存的图片
