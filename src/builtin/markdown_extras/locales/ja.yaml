markdown:
  note: メモ
  info: 情報
  tip: ヒント
  success: 成功
  important: 重要
  warning: 警告
  caution: 注意
  danger: 危険
  details: 詳細
  copy: コピー
  copied: コピーしました
  not_copied: コピーできませんでした
  diagram_source: これは図のソースです。描画するには、サイトで {command} を実行する必要があります。
