validation:
  reason: '{field} {reason}'
  required: 「{field}」は必須です
  nul: 「{field}」に NUL 文字は使えません
  no_page: 「{field}」には、このサイトで公開中のページのパスを入力してください
  date: 「{field}」は日付ではありません。2024-03-05、時刻付きなら 2024-03-05 09:30 の形で入力してください。
  date_impossible: 「{field}」は存在しない日付または時刻です。2024-03-05、時刻付きなら 2024-03-05 09:30 の形で入力してください。
  date_ambiguous: 「{field}」は月と日の区別がつきません。{first} または {second} と入力してください。
  date_zone: 「{field}」のタイムゾーン名は複数の地域を指します。+01:00 のような時差で入力してください。
  no_entry: 「{field}」には存在するエントリーを指定してください。{entity} に「{name}」はありません
  taken: 「{field}」で選んだものはすでに使われています。別のものを選んでください。
  stale: ほかの人がこのエントリーを変更しました。読み込み直してから変更してください。
  held: 「{entry}」は {holders} の「{field}」に使われているため削除できません。先にそれらを変更または削除してください。
  held_by_more: 「{entry}」は {holders} ほか {more} 件の「{field}」に使われているため削除できません。先にそれらを変更または削除してください。
uploads:
  missing: '{field}：ファイルをアップロードしてください'
  not_offered: '{field}：ファイルをアップロードするか、候補から選んでください'
  not_found: '{field}：ファイルが見つかりません'
  empty: '{field}：ファイルが空です'
  damaged: '{field}：ファイルが壊れているか、読み取れる画像ではありません'
  pixels: '{field}：画像は {most} ピクセルまでです。縮小して送ってください'
  forbidden: '{field}：このファイルを追加する権限がありません'
  kind: '{field}：使えるファイル形式は {kinds} です'
  content: '{field}：使えるファイル形式は {kinds} です。内容がファイル名と一致しません'
  type: '{field}：{type} 形式のファイルは使えません'
  other_kind: '{field}：エントリーのファイルと同じ種類にしてください'
  deleted: 選んだファイルは削除されました。別のものを選んでください。
  in_use: 「{name}」はエントリーで使われています。先にエントリーから外してください
users:
  name: 名前
  email: メールアドレス
  admin: 管理者
  groups: グループ
  status: 状態
  taken: このアドレスは別のアカウントで使われています
  no_address: メールアドレスは name@example.org の形で入力してください
  password_length: パスワードは {least}～{most} 文字にしてください
  last_admin: '{email} は最後の有効な管理者です。先に別の管理者を設定してください'
  group_handle: 識別子は英小文字で始め、英小文字、数字、_、- で 64 文字以内にしてください
  group_taken: 識別子「{handle}」は別のグループで使われています
  group_reserved: 識別子「{handle}」は「access」ですでに意味を持っています。別のものにしてください
  group_name: 名前は 1 行、100 文字以内にしてください
  token_name: 名前は 1 行、{most} 文字以内にしてください。
  token_lifetime: 有効期間は 0 より長く、300 年未満にしてください。
forms:
  send: 送信
  save: 保存
  received: 送信内容を受け付けました。
  saved: 変更を保存しました。
  not_saved: 保存できませんでした。少し待ってからもう一度送信してください。
  gone: このフォームはページからなくなりました。入力内容をコピーして、ページを読み込み直してください。
  changed: フォームが変更され、「{label}」の項目はなくなりました。再送信すると次の入力は含まれません：{text}
  conflict: 開いた後にほかの人がこのエントリーを変更しました。再送信するとその変更は上書きされます
  deleted: 開いた後にほかの人がこのエントリーを削除しました
  robot: ロボットではないことの確認を完了してください
  language: 言語
errors:
  '400':
    title: 不正なリクエスト
  '401':
    title: ログインが必要です
  '403':
    title: アクセスできません
  '404':
    title: ページが見つかりません
    text: このアドレスにページはありません。移動したか、リンクに誤りがある可能性があります。
    short: このアドレスにページはありません。{link}
  '405':
    title: 許可されていないメソッド
  '409':
    title: 競合
  '413':
    title: サイズが大きすぎます
  '422':
    title: 入力内容に誤りがあります
  '429':
    title: リクエストが多すぎます
  '500':
    title: 問題が発生しました
    text: サイト側の問題です。少し待ってからもう一度お試しください。
  status: エラー {status}
  refused: ご依頼の操作を行えませんでした。
  home: ホームへ戻る
  moved: このページは移動しました：{link}
  not_found: 見つかりません
  nothing: このアドレスには何もありません。
  bad_address: このアドレスは無効です。
  method: このアドレスは {method} を受け付けません。
  failed: ページを表示できませんでした。時間をおいてもう一度お試しください。
  unavailable: 現在この操作は行えません。少し待ってからもう一度お試しください。
  cross_site: 別のサイトから送信されました。このサイトでページを開き、もう一度送信してください。
  too_fast: お使いのアドレスからの送信が多すぎます。{seconds} 秒待ってから、戻って再送信してください。
  too_slow: 送信に時間がかかりすぎました。もう一度送信してください。
  banned: お使いのアドレスからはこのサイトを利用できません。
  denied: お使いのアカウントにはアクセス権がありません。
  signed_out: ログアウトしているため、保存されませんでした。
  page_gone: ページがなくなったため、保存されませんでした。
  body:
    broken_off: 送信が中断されました。もう一度送信してください。
    malformed: フォームの内容が不完全か壊れています。もう一度送信してください。
    fieldBytes: 入力が {most} を超えています。文章を短くしてください。
    fields: 項目が {most} 個を超えています。減らしてください。
    files: ファイルが {most} 個を超えています。減らしてください。
    fileBytes: ファイルが {most} を超えています。小さいものを送ってください。
    depth: 項目の入れ子が {most} 段を超えています。フォームを単純にしてください。
  typed:
    title: 入力した内容
    sign_in: '{link}してから、このタブに戻ってください。'
    sign_in_link: 新しいタブで再ログイン
    again: 再送信
    back: 入力内容はブラウザーに残っています。前のページに戻ってください。
  proxy:
    unavailable:
      title: このページは現在利用できません
      text: 少し待ってからもう一度お試しください。
    unsent:
      title: 現在このフォームを受け付けられません
      text: 入力内容はブラウザーに残っています。少し待ってから再読み込みして再送信するか、戻ってコピーしてください。
    too_large:
      title: 大きすぎて送信できません
      text: 入力内容はブラウザーに残っています。戻って、小さいファイルで送信し直してください。
pagination:
  label: 一覧のページ
footnotes:
  title: 脚注
  back: 参照 {number} に戻る
site:
  untitled: マイサイト
