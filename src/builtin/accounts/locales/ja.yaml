accounts:
  logout: ログアウト
  send_link: リンクを送る
  no_url: このサイトはまだリンクをメールで送れません。管理者にお知らせください
  throttled:
    other: 試行回数が多すぎます。{count} 分後にもう一度お試しください
  login:
    title: ログイン
    submit: ログイン
    wrong: アドレスまたはパスワードが違います
    wrong_or_unconfirmed: アドレスまたはパスワードが違うか、アドレスの確認が済んでいません
    already: '{email} でログインしています。{link}するか、別のアカウントでログインしてください：'
    already_link: ログアウト
    forgot: パスワードをお忘れですか？
    new: 初めての方はこちら：{link}
  forgot:
    title: パスワードの再設定
    about: アカウントのアドレスを入力してください。新しいパスワードを設定するリンクをお送りします。
    sent: このアドレスのアカウントがあれば、リンクを記載したメールが届きます。
  reset:
    title: 新しいパスワードの設定
    about: '{email} のパスワードです。ここでログインし、ほかの端末ではログアウトします。'
    submit: パスワードを設定
  expired:
    title: このリンクは使えなくなりました
    cause: 期限切れ、使用済み、または新しいリンクに置き換えられています。
    remedy: '{again}するか、{login}してください。'
    again: 新しいリンクを請求
    login: ログイン
  register:
    title: アカウントの作成
    submit: アカウントを作成
    sent: メールをお送りしました。記載のリンクを開くと完了します。
    known: アカウントをお持ちの方はこちら：{link}
  confirm:
    title: アドレスの確認
    about: '{email} に設定したパスワードを入力してください。'
    submit: 確認してログイン
    wrong: 登録時のパスワードと違います
  account:
    title: アカウント
    signed_in: '{email} でログインしています。'
    dashboard: ダッシュボード
    profile: ほかの人から見たプロフィール
    details: 登録情報
  password:
    label: パスワード
    current: 現在のパスワード
    new: 新しいパスワード
    help: 8 文字以上にしてください。
    title: パスワードの変更
    submit: パスワードを変更
    wrong: 現在のパスワードが違います
    changed: パスワードを変更し、ほかの端末ではログアウトしました。
  address:
    title: アドレスの変更
    new: 新しいアドレス
    stays: 新しいアドレスに届くリンクを開くまで、アドレスは {email} のままです。
    sent: 新しいアドレスにメールをお送りしました。記載のリンクを開くと完了します。
    confirm: 新しいアドレスの確認
    instead: 今後は {former} ではなく {email} でログインします。
    submit: アドレスを変更
    changed: アドレスを変更し、ほかの端末ではログアウトしました。
  members:
    title: メンバー
    all: メンバー一覧
    unnamed: メンバー {id}
    since: 登録時期
    image: '{name} の{field}'
    denied: お使いのアカウントではメンバーを閲覧できません。
  tokens:
    title: API トークン
    about: トークンを使うと、プログラムがあなたとしてこのサイトの API を利用できます。
    name: 名前
    purpose: トークンの用途です。
    scopes: スコープ
    no_scopes: なし
    expires: 有効期限
    never: 無期限
    days: 有効日数
    days_help: 空欄なら無期限です。
    action: 操作
    revoke: 無効にする
    revoke_named: '{name} を無効にする'
    new: 新しいトークン
    submit: トークンを作成
    made: 作成したトークン
    copy: トークン「{name}」を今コピーしてください。再表示はできません。
    header: プログラムはこれを {header} ヘッダーで送ります。
    back: トークン一覧に戻る
  mail:
    confirm_subject: '{site}：アドレスの確認'
    confirm: '{site} のアカウント作成を完了するには、次のリンクを開いてください：'
    reset_subject: '{site}：パスワードの再設定'
    reset: '{site} の新しいパスワードを設定するには、次のリンクを開いてください：'
    address_subject: '{site}：新しいアドレスの確認'
    address: このアドレスを {site} のアカウントで使うには、次のリンクを開いてください：
    moved_subject: '{site}：アドレスが変更されました'
    moved: '{site} のアカウントのアドレスは {email} になりました。'
    moved_warning: 心当たりがない場合は、すぐにサイトの管理者に連絡してください。
    taken_subject: '{site}：アカウントはすでにあります'
    taken: '{site} でこのアドレスを使おうとした人がいますが、すでにアカウントがあります。何も変更されていません。'
    taken_reset: ご本人で、パスワードをお忘れの場合は、こちらで再設定してください：
    hours:
      other: リンクは {count} 時間、1 回だけ使えます。心当たりがない場合は、このメールを無視してください。
    minutes:
      other: リンクは {count} 分間、1 回だけ使えます。心当たりがない場合は、このメールを無視してください。
