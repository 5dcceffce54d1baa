# shellcheck shell=sh disable=SC2034
# The user's language, read before use_utf8_file_names can change the locale.
case "${LC_ALL:-${LC_MESSAGES:-${LANG:-}}}" in
  es | es[_.@-]*) language=es ;;
  '') language='' ;;
  *) language=en ;;
esac

# Under an ASCII locale (C, POSIX, or one that is not installed) Java cannot name a file with an
# accent. Any other character set passes the bytes of a name through unchanged.
use_utf8_file_names() {
  [ "$(uname)" = Linux ] || return 0
  if ! complaint=$(locale 2>&1 >/dev/null) || [ -n "$complaint" ] ||
    [ "$(locale charmap)" = ANSI_X3.4-1968 ]; then
    export LC_ALL=C.UTF-8
  fi
}
