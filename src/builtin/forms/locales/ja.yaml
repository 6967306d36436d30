forms:
  not_sent: フォームは送信されませんでした：
  thanks: ありがとうございました
  back: 「{title}」に戻る
  honeypot: この欄は空のままにしてください
  files_now: 現在：{files}
  remove: 削除
  choose_again: ファイルをもう一度選んでください。
  new_entry: '{site} の「{form}」に新しいエントリーがあります：'
  honeypot_check: ハニーポット
