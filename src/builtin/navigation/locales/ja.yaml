navigation:
  pages: ページ
  more: もっと見る…
  breadcrumbs: パンくずリスト
  neighbours: 前後のページ
  previous: 前へ
  next: 次へ
  outline: このページの内容
  latest: 最新の記事
  tags: タグ
  topics: トピック
