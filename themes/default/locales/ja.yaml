theme:
  skip: 本文へ移動
  menu: サイト
  account: アカウント
  sidebar: サイドバー
  section: このセクションの内容
