accounts:
  logout: Sign out
  send_link: Send me a link
  no_url: This site cannot send links by mail yet. Please tell its owner
  throttled:
    one: Too many attempts. Try again in {count} minute
    other: Too many attempts. Try again in {count} minutes
  login:
    title: Sign in
    submit: Sign in
    wrong: The address or the password is wrong
    wrong_or_unconfirmed: The address or the password is wrong, or the address is not confirmed yet
    already: 'You are signed in as {email}. {link}, or sign in as someone else:'
    already_link: Sign out
    forgot: Forgot your password?
    new: New here? {link}.
  forgot:
    title: Reset your password
    about: Give the address of your account, and we will mail you a link to choose a new password.
    sent: If this address has an account, a mail with a link is on its way to it.
  reset:
    title: Choose a new password
    about: For {email}. You will be signed in here, and signed out everywhere else.
    submit: Set the password
  expired:
    title: This link no longer works
    cause: It has expired, has been used, or was replaced by a newer one.
    remedy: '{again}, or {login}.'
    again: Ask for a new link
    login: sign in
  register:
    title: Create an account
    submit: Create my account
    sent: A mail is on its way to you. Open the link in it to finish.
    known: Already have an account? {link}.
  confirm:
    title: Confirm your address
    about: Give the password that you chose for {email}.
    submit: Confirm and sign in
    wrong: Password is not the one that was registered
  account:
    title: Your account
    signed_in: You are signed in as {email}.
    dashboard: Dashboard
    profile: Your profile, as others see it
    details: Your details
  password:
    label: Password
    current: Current password
    new: New password
    help: At least 8 characters.
    title: Change your password
    submit: Change the password
    wrong: Current password is wrong
    changed: Your password is changed, and you are signed out everywhere else.
  address:
    title: Change your address
    new: New address
    stays: Your address stays {email} until you open the link that we mail to the new one.
    sent: A mail is on its way to the new address. Open the link in it to finish.
    confirm: Confirm your new address
    instead: You will sign in as {email}, and no longer as {former}.
    submit: Change the address
    changed: Your address is changed, and you are signed out everywhere else.
  members:
    title: Members
    all: All members
    unnamed: Member {id}
    since: Member since
    image: '{field} of {name}'
    denied: Your account may not see the members.
  tokens:
    title: Your API tokens
    about: A token lets a program use this site's API as you.
    name: Name
    purpose: What the token is for.
    scopes: Scopes
    no_scopes: None
    expires: Expires
    never: Never
    days: Days until it expires
    days_help: Empty for never.
    action: Action
    revoke: Revoke
    revoke_named: Revoke {name}
    new: New token
    submit: Make the token
    made: Your new token
    copy: Copy the token “{name}” now. It cannot be shown again.
    header: A program sends it in the header {header}.
    back: Back to your tokens
  mail:
    confirm_subject: Confirm your address for {site}
    confirm: 'To finish creating your account at {site}, open this link:'
    reset_subject: Reset your password for {site}
    reset: 'To choose a new password for your account at {site}, open this link:'
    address_subject: Confirm your new address for {site}
    address: 'To make this the address of your account at {site}, open this link:'
    moved_subject: Your address at {site} was changed
    moved: The address of your account at {site} is now {email}.
    moved_warning: If you did not change it, tell the site's owner at once.
    taken_subject: You already have an account at {site}
    taken: Someone tried to use this address at {site}, where it already has an account. Nothing was changed.
    taken_reset: 'If that was you, and you have forgotten your password, reset it here:'
    hours:
      other: The link works once, for {count} hours. If you did not ask for it, ignore this mail.
    minutes:
      one: The link works once, for {count} minute. If you did not ask for it, ignore this mail.
      other: The link works once, for {count} minutes. If you did not ask for it, ignore this mail.
