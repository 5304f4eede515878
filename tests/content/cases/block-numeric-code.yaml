block-numeric-code:
  - [red resumed, "где появились коды", "4.1"]
