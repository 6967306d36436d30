search:
  title: 検索
  label: サイト内を検索
  button: 検索
  pages: ページ
  found:
    0: ページは見つかりませんでした。
    other: "{count} 件のページが見つかりました。"
  found_for:
    0: 「{keywords}」に一致するページは見つかりませんでした。
    other: 「{keywords}」に一致するページが {count} 件見つかりました。
  total: 検索結果：{total} 件
  at_most: 検索結果：最大 {total} 件
  more: さらに表示
  close: 閉じる
  failed: 検索を読み込めませんでした。接続を確認して、もう一度お試しください。
  needs_script: 検索には JavaScript が必要です。
