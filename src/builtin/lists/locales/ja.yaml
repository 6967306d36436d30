lists:
  list: 一覧
  search: 検索
  search_in: 検索：{name}
  search_here: この一覧を検索
  keywords: キーワード
  reset: リセット
  show: 表示件数
  per_page: 1ページに{count}件
  range: "{total}件中 {first}〜{last}件"
  empty: まだ何もありません。
  no_match: 検索に一致するものはありません。
  unavailable: 現在この一覧は表示できません。
  back: 一覧に戻る
  id: 番号
  added: 追加日時
  changed: 更新日時
