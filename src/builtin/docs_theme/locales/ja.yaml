docs:
  skip: 本文へスキップ
  menu: メニュー
  site: サイト
  pages: ドキュメント
  all_pages: すべてのページ…
  outline: このページの内容
  section: このセクションの内容
  pager: 前後のページ
  previous: 前へ
  next: 次へ
  anchor: 「{title}」へのリンク
  edit: このページを編集
  updated: 最終更新日：{date}
  dark: ダークモード
